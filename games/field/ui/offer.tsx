import { useSignal } from '@preact/signals';
import type { Picture } from 'collapse-arcade';
import { useEffect } from 'preact/hooks';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
import { Button, Dialog, notifyError, Row, Slider } from '../../shell/index.ts';
import { fitsAsItIs, needsShrinking, type Offer, type Opening, PHOTO_REMEDY } from '../opening.ts';

function reasonFor(offer: Offer): string {
  const { name, width, height, review } = offer;
  if (review.isPhoto)
    return `${name} looks like a photo or a noisy JPEG. It has too many colours for patterns to repeat.`;
  if (needsShrinking(offer)) return `${name} is ${width}×${height} pixels, which is very large for a sample.`;
  return `${name} looks like pixel art enlarged ${review.enlargement} times. Patterns are learned from single pixels.`;
}

function Figure({ picture, caption }: { picture?: Picture; caption: string }) {
  return (
    <figure>
      {picture && <PictureCanvas class="studio-picture" picture={picture} />}
      <figcaption class="hint">{caption}</figcaption>
    </figure>
  );
}

/** Offers to make a picture a better sample, and shows what would come of it. */
export function OfferDialog({ offer, opening }: { offer: Offer; opening: Opening }) {
  const side = useSignal(PHOTO_REMEDY.shrink);
  const colours = useSignal(PHOTO_REMEDY.colours);
  const mended = useSignal<Picture | undefined>(undefined);
  const shrinks = needsShrinking(offer);
  const remedy = shrinks ? { shrink: side.value, colours: colours.value } : { scaleDown: offer.review.enlargement };
  useEffect(() => {
    const outdated = new AbortController();
    opening.mend(remedy, outdated.signal).then((picture) => (mended.value = picture), notifyError);
    return () => outdated.abort();
  }, [offer, side.value, colours.value]);

  return (
    <Dialog title={shrinks ? 'Simplify it?' : 'Scale it down?'} onClose={() => (opening.offer.value = undefined)}>
      <p>{reasonFor(offer)}</p>
      <div class="studio-before-after">
        <Figure picture={offer.preview} caption={`Now: ${offer.width}×${offer.height}`} />
        <Figure
          picture={mended.value}
          caption={mended.value ? `Then: ${mended.value.width}×${mended.value.height}` : 'Working…'}
        />
      </div>
      {shrinks && (
        <>
          <Slider label="Longer side" value={side} min={8} max={128} step={4} format={(length) => `${length} pixels`} />
          <Slider label="Colours" value={colours} min={2} max={16} />
        </>
      )}
      <Row>
        <Button kind="primary" onClick={() => opening.accept(offer, remedy)}>
          {shrinks ? 'Shrink and reduce' : 'Scale it down'}
        </Button>
        {fitsAsItIs(offer) && <Button onClick={() => opening.accept(offer, {})}>Keep as it is</Button>}
      </Row>
    </Dialog>
  );
}
