export function FirstSteps() {
  return (
    <ol class="blocks-steps">
      <li>Add two blocks: a cube named "ground", and air.</li>
      <li>Give all six faces of both a rule named "any". A jumble appears in the preview.</li>
      <li>Add a rule "solid". Put it on the ground's top, and in place of "any" on its bottom. Now nothing floats.</li>
    </ol>
  );
}
