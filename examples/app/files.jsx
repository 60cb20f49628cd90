import { shortenPath, truncateFileName } from "grapheme-string";
import { FitText } from "grapheme-string/react";
import { useState } from "react";
import { matchesIn } from "./matching.js";
import { Row } from "./row.jsx";

const FILES = [
  [
    "📕",
    "Quarterly report of the northern office, final v2.pdf",
    "~/Documents/Work/Reports/Northern office/Drafts",
    "2.4 MB",
  ],
  [
    "🖼️",
    "Family 👨‍👩‍👧‍👦 trip to 🇳🇿🇦🇺🇫🇯 with the whole clan 👍🏽👍🏽.jpeg",
    "~/Pictures/Holidays/South Pacific/Favourites",
    "5.1 MB",
  ],
  [
    "📊",
    "第三四半期の売上報告書と来年度の予算案（最終版）.xlsx",
    "~/書類/経理部/四半期報告/第三四半期/確定",
    "880 kB",
  ],
  [
    "📝",
    "वार्षिक प्रतिवेदन और अगले वर्ष की कार्ययोजना का मसौदा.docx",
    "~/दस्तावेज़/कार्यालय/प्रतिवेदन/वार्षिक/मसौदे",
    "134 kB",
  ],
  [
    "📦",
    "backup-of-the-production-database-before-migration.tar.gz",
    "/var/backups/postgresql/production/weekly",
    "1.2 GB",
  ],
  ["📄", "notes.txt", "~/Desktop", "2 kB"],
];

const CUT = {
  shorten: (name, graphemes, options) =>
    truncateFileName(name, graphemes, { ...options, position: "middle" }),
};
// For a name with a match too, since a cut may have no room for both that and the extension.
const WHOLE = { lines: Infinity };

function File({ icon, name, folder, size, matches }) {
  return (
    <Row name={name}>
      {(isOpen) => (
        <>
          <span className="icon" aria-hidden="true">
            {icon}
          </span>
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
  const [width, setWidth] = useState(28);
  const [typed, setTyped] = useState("");
  const query = typed.trim();
  const files = FILES.map(([icon, name, folder, size]) => ({
    icon,
    name,
    folder,
    size,
    matches: matchesIn(name, query),
  })).filter(({ matches }) => matches || !query);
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
