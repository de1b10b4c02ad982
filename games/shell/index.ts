// What scenes use of the shell. It needs a page, so rules that run in Node do not import it.
export { catalog, type Entry, HOME, MENU } from './catalog.ts';
export { chooseFiles, copyLink, copyText, download, onFiles } from './files.ts';
export { currentLink, goTo, linkTo } from './links.ts';
export { useLive } from './live.ts';
export { messageOf, notify, notifyError } from './notices.ts';
export { type Card, defineScene, type RunningScene, type SceneContext } from './scene.ts';
export { type Setting, type Settings, type Size, setting } from './settings.ts';
export { LargeRecords } from './storage/large.ts';
export { SmallRecord } from './storage/small.ts';
export { Button, Row } from './ui/buttons.tsx';
export { Segmented, Select, Toggle } from './ui/choices.tsx';
export { type Binding, bind, Field } from './ui/field.tsx';
export { Icon } from './ui/icons.tsx';
export { NumberField, SeedField, SizeField, Slider, TextField } from './ui/inputs.tsx';
export { Dialog, formatCount, Hud, Note, Page, Panel, Progress, Section, Stats, Tabs } from './ui/surfaces.tsx';
