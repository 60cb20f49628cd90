// Where a script ends. Inside `<!--`, a `<script>` takes the next `</script>` for its own; htmlparser2 does not know that.

const LANDMARK = /<!(?=--)|-->|<script[\t\n\f\r />]/gi;

/** Gives a function that takes a script's text from one `</script` to the next, and says whether the script ends there. */
export function followScript(): (text: string) => boolean {
  let isInComment = false;
  return (text) => {
    let isNested = false;
    for (const [landmark] of text.matchAll(LANDMARK)) {
      if (landmark === "<!") isInComment = true;
      else if (landmark === "-->") isInComment = isNested = false;
      else isNested = isInComment;
    }
    return !isNested;
  };
}
