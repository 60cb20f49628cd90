import { useState } from "react";

/** A tooltip is out of reach of a finger and a keyboard, so a row has a button that opens it. */
export function Row({ name, children, ...rest }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <li className="row" {...rest}>
      {children(isOpen)}
      <button
        type="button"
        lang="en"
        aria-label={`Show all: ${name}`}
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      />
    </li>
  );
}
