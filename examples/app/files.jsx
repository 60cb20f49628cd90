import { shortenPath, truncateFileName } from "grapheme-string";
import { FitText } from "grapheme-string/react";
import { useState } from "react";
import { matchesIn } from "./matching.js";
import { Row } from "./row.jsx";

const FILES = [
  {
    name: "Quarterly report of the northern office, final v2.pdf",
    folder: "~/Documents/Work/Reports/Northern office/Drafts",
    size: "2.4 MB",
  },
  {
    name: "Family 👨‍👩‍👧‍👦 trip to 🇳🇿🇦🇺🇫🇯 with the whole clan 👍🏽👍🏽.jpeg",
    folder: "~/Pictures/Holidays/South Pacific/Favourites",
    size: "5.1 MB",
  },
  {
    name: "第三四半期の売上報告書と来年度の予算案（最終版）.xlsx",
    folder: "~/書類/経理部/四半期報告/第三四半期/確定",
    size: "880 kB",
  },
  {
    name: "वार्षिक प्रतिवेदन और अगले वर्ष की कार्ययोजना का मसौदा.docx",
    folder: "~/दस्तावेज़/कार्यालय/प्रतिवेदन/वार्षिक/मसौदे",
    size: "134 kB",
  },
  {
    name: "backup-of-the-production-database-before-migration.tar.gz",
    folder: "/var/backups/postgresql/production/weekly",
    size: "1.2 GB",
  },
  { name: "notes.txt", folder: "~/Desktop", size: "2 kB" },
];

const CUT = {
  shorten: (name, graphemes, options) =>
    truncateFileName(name, graphemes, { ...options, position: "middle" }),
};
// For a name with a match too, since a cut may have no room for both that and the extension.
const WHOLE = { lines: Infinity };

function File({ name, folder, size, matches }) {
  return (
    <Row name={name}>
      {(isOpen) => (
        <>
          <div>
            <FitText className="name" {...(matches || isOpen ? WHOLE : CUT)}>
              {matches ?? name}
            </FitText>
            <FitText className="hint folder" lines={isOpen ? Infinity : 1} shorten={shortenPath}>
              {folder}
            </FitText>
          </div>
          <bdi className="hint size">{size}</bdi>
        </>
      )}
    </Row>
  );
}

export function Files() {
  const [width, setWidth] = useState(25);
  const [typed, setTyped] = useState("");
  const query = typed.trim();
  const searched = FILES.map((file) => ({ ...file, matches: matchesIn(file.name, query) }));
  const files = searched.filter(({ matches }) => matches || !query);
  return (
    <section className="wide">
      <h2>Files</h2>
      <p className="hint">
        Names keep their extensions, and paths lose whole folders. An arrow opens a row that is cut.
      </p>
      <div className="controls">
        <input
          type="search"
          aria-label="Filter the files"
          placeholder="Filter, as by “north”"
          dir="auto"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <label className="slider">
          Width
          <input type="range" value={width} onChange={({ target }) => setWidth(target.value)} />
        </label>
      </div>
      <ul className="files" style={{ "--share": width / 100 }} hidden={files.length === 0}>
        {files.map((file) => (
          <File key={file.name} {...file} />
        ))}
      </ul>
      <output className="hint">{files.length === 0 && "No name matches."}</output>
    </section>
  );
}
