// Keeps one `limitInput` on a field across renders. Binding it afresh would forget a composition that is under way,
// and which steps of the undo history to pass over.

import { limitWithNotice } from "../forms/dropped.ts";
import { type Field, toField } from "../forms/field.ts";
import type { LimitInputOptions } from "../forms/limit-input.ts";
import { complaintOf } from "../forms/validity.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";

export interface FieldProps extends Pick<LimitInputOptions, "mode" | "validity" | "onCut"> {
  readonly rule: LengthRule;
  readonly onValue: (value: string) => void;
  readonly onDropped: (dropped: string) => void;
}

export interface FieldBinding {
  /** Takes the props of a render, before its refs are set. */
  setProps(props: FieldProps): void;
  /** A ref callback. */
  setField(field: Field | null): void;
  /** Binds again if the props now differ in a way that the binding cannot follow. */
  refresh(): void;
}

export function fieldBinding(props: FieldProps): FieldBinding {
  let field: Field | null = null;
  let bound: { field: Field; props: FieldProps; unbind: () => void } | undefined;
  const latestRule = new Proxy({} as LengthRule, { get: (_, key) => Reflect.get(props.rule, key) });

  function isCurrent(): boolean {
    if (bound?.field !== field) return false;
    const { rule, mode, validity } = bound.props;
    const { value } = bound.field;
    const verdict = (judge: LengthRule) => complaintOf(judge, value, judge.check(value).issues);
    return (
      mode === props.mode &&
      validity === props.validity &&
      (rule === props.rule || verdict(rule) === verdict(props.rule))
    );
  }

  function bind(element: Field): () => void {
    const options: LimitInputOptions = {
      mode: props.mode,
      validity: props.validity,
      onChange() {
        props.onDropped("");
        props.onValue(element.value);
      },
      onCut: (cut) => props.onCut?.(cut),
    };
    return limitWithNotice(element, latestRule, options, (dropped) => props.onDropped(dropped));
  }

  function refresh(): void {
    if (bound && isCurrent()) {
      bound.props = props;
      return;
    }
    bound?.unbind();
    bound = undefined;
    if (field) bound = { field, props, unbind: bind(toField(field)) };
  }

  return {
    setProps(next) {
      props = next;
    },
    setField(next) {
      field = next;
      // When the ref callback is a new one, `null` is followed at once by the same field.
      if (next) refresh();
      else queueMicrotask(refresh);
    },
    refresh,
  };
}
