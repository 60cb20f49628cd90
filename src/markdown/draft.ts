// A piece that is being written.

/** Its text, and the role that each character is meant to have. */
export class Draft {
  text = "";
  roles = "";

  add(text: string, role: string): this {
    this.text += text;
    this.roles += role.repeat(text.length);
    return this;
  }

  copy(from: Pick<Draft, "text" | "roles">, start: number, end: number): this {
    this.text += from.text.slice(start, end);
    this.roles += from.roles.slice(start, end);
    return this;
  }
}
