import test from "ava";
import { overRecord } from "../bench/size/record.mjs";

test("a size fails from 3% over its record, or with none", (t) => {
  const messages = overRecord(
    { smaller: 1, near: 1029, over: 1030, unrecorded: 1 },
    { smaller: 1000, near: 1000, over: 1000 },
  );
  t.deepEqual(
    messages.map((message) => message.split(" ")[0]),
    ["over", "unrecorded"],
  );
  t.regex(messages[0], /1030 bytes.+record of 1000.+--record/);
});
