// Without a GPU, most of a test's time would go on pictures that nobody looks at.

/** Chromium heeds only the last `--disable-features`, so this repeats those of Playwright's that apply here. */
const UNWANTED_FEATURES = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
  // Every new window would start processes for these, though it has no address bar to show.
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
];

/** The page is put together directly, which is much quicker than through an emulated GPU. WebGL is unaffected. */
export const THRIFTY_FLAGS = [
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  `--disable-features=${UNWANTED_FEATURES}`,
];

/** Runs in the page. Textures are always drawn on, but the canvas only while `window.watched` is set. */
export function drawOnlyWhenWatched() {
  const { prototype } = WebGL2RenderingContext;
  for (const name of ['clear', 'drawArrays', 'drawArraysInstanced', 'drawElements', 'drawElementsInstanced']) {
    const draw = prototype[name];
    prototype[name] = function (...parameters) {
      if (window.watched || this.getParameter(this.FRAMEBUFFER_BINDING)) draw.apply(this, parameters);
    };
  }
}
