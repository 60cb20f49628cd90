/**
 * English abbreviations that are nearly always followed by more of their sentence: titles, references, months and
 * Latin tags. Those that often end one, such as "etc." and "Inc.", are left out. For {@link createSentences}.
 *
 * @example
 * const legal = createSentences({ abbreviations: [...englishAbbreviations, "v."] });
 * legal.count("See Mr. Justice in Roe v. Wade."); // => 1
 *
 * @group Helpers
 */
export const englishAbbreviations: readonly string[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ [
    "Mr. Mrs. Ms. Mx. Messrs. Mme. Mlle. Dr. Drs. Prof. Rev. Fr. Hon. Pres. Gov. Sen. Rep.",
    "Amb. Supt. Insp. Det. Gen. Col. Maj. Capt. Lt. Sgt. Cpl. Pvt. Adm. Cmdr. St. Mt. Ft.",
    "Fig. Figs. fig. Eq. Vol. vol. Ch. Sec. Ref. pp. Jan. Feb. Mar. Apr. Jun. Jul. Aug.",
    "Sep. Sept. Oct. Nov. Dec. e.g. E.g. i.e. I.e. cf. Cf. viz. vs. approx. ca. incl. esp.",
  ].flatMap((group) => group.split(" ")),
);
