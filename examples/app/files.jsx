import { shortenPath, truncateFileName } from "grapheme-string";
import { FitText } from "grapheme-string/react";
import { useState } from "react";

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

const shortenName = (name, graphemes) =>
  truncateFileName(name, graphemes, { ellipsis: "…", position: "middle" });

export function Files() {
  const [width, setWidth] = useState(100);
  return (
    <section>
      <h2>Files</h2>
      <p className="hint">Names keep both ends. Paths lose whole folders.</p>
      <label className="slider">
        Width
        <input
          type="range"
          min="35"
          max="100"
          value={width}
          onChange={({ target }) => setWidth(target.value)}
        />
      </label>
      <ul className="files" style={{ "--width": `${width}%` }}>
        {FILES.map(([icon, name, folder, size]) => (
          <li key={name}>
            <span className="icon" aria-hidden="true">
              {icon}
            </span>
            <FitText className="name" shorten={shortenName}>
              {name}
            </FitText>
            <FitText className="hint folder" shorten={shortenPath}>
              {folder}
            </FitText>
            <span className="hint size">{size}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
