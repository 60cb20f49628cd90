import { shortenPath, truncateFileName } from "grapheme-string";
import { FitText } from "grapheme-string/react";
import { useState } from "react";
import { matchesIn, toQuery } from "./matching.js";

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

const shortenName = (name, graphemes, options) =>
  truncateFileName(name, graphemes, { ...options, position: "middle" });

/** A tooltip is out of reach of a finger and a keyboard, so a row opens to show all of its name and path. */
function File({ icon, name, folder, size, matches }) {
  const [isOpen, setIsOpen] = useState(false);
  const lines = isOpen ? Infinity : 1;
  const cut = matches ? { position: "middle" } : { shorten: shortenName };
  return (
    <li>
      <button type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        <span className="icon" aria-hidden="true">
          {icon}
        </span>
        <FitText as="span" className="name" lines={lines} {...cut}>
          {matches ?? name}
        </FitText>
        <FitText as="span" className="hint folder" lines={lines} shorten={shortenPath}>
          {folder}
        </FitText>
        <span className="hint size">{size}</span>
      </button>
    </li>
  );
}

export function Files() {
  const [width, setWidth] = useState(25);
  const [typed, setTyped] = useState("");
  const query = toQuery(typed);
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
        Names keep both ends, and what you filter by. Paths lose whole folders. Press a row to read all of it.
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
