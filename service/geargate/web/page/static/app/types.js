// The shapes of the data that the server sends. The Python modules beside this folder write them.

/**
 * A design, or a part of one, as it is written in a file.
 * @typedef {Record<string, any>} Data
 */
/** @typedef {(string | number)[]} Path */

/**
 * One input of a design (form.py).
 * @typedef {object} Field
 * @property {string} key
 * @property {string} label
 * @property {string} help
 * @property {"number" | "text" | "choice" | "list" | "group" | "table"} type
 * @property {boolean} required
 * @property {boolean} main Whether a table shows this column from the start.
 * @property {string} [unit] The unit of a plain number under `key`.
 * @property {string[]} [units]
 * @property {string} [key_with_own_unit] The key under which a value states its unit.
 * @property {{value: string | boolean, label: string}[]} [choices]
 * @property {boolean} [holds_text] Whether the items of a list are text.
 * @property {boolean} [describes_numbers] Whether a log's key says what a column's numbers mean.
 * @property {Field[]} [fields]
 */
/** @typedef {{title: string, summary: string, keys: string[]}} Section */
/** @typedef {{name: string, summary: string, file: string}} Example */
/**
 * A file as the server has read it (opening.py).
 * @typedef {{designs: Data[], name: string, files: Record<string, string>, comments?: string,
 *   joints?: string[]}} Opened
 */

/**
 * What the page needs before it can show anything.
 * @typedef {object} Setup
 * @property {Field[]} fields
 * @property {Section[]} sections
 * @property {Example[]} examples
 * @property {string} opened Identifies the file given to `geargate ui`; empty without one.
 * @property {string} placeholder Stands for a choice that is not made yet. The check refuses it.
 * @property {number} max_upload_bytes
 * @property {string} version
 */

/** @typedef {{field: string, message: string, is_in_log?: boolean}} Problem */
/** @typedef {"pass" | "caution" | "fail"} Verdict */
/** @typedef {{message: string, edits: {field: string, value: number}[]}} Suggestion */

/**
 * What one rule found (results.py).
 * @typedef {object} Check
 * @property {string} rule
 * @property {"violation" | "caution" | "waived" | "passed" | "unchecked"} status
 * @property {string} title
 * @property {string} message
 * @property {string} field
 * @property {string} value
 * @property {string} limit
 * @property {number | null} utilization
 * @property {string} percent
 * @property {string} advice
 * @property {string[]} notes
 * @property {string[]} missing_inputs
 * @property {boolean} lacks_figures
 * @property {Suggestion[]} suggestions
 */

/**
 * @typedef {object} TimePlot
 * @property {string} title
 * @property {string} unit
 * @property {number[]} time
 * @property {number[]} values
 * @property {{name: string, value: number, text: string, is_limit: boolean}[]} levels
 */

/**
 * @typedef {object} Result
 * @property {Verdict} verdict
 * @property {string} model
 * @property {string} tally
 * @property {string[]} covered_rules Unchecked rules in whose place another stands.
 * @property {Check[]} checks
 * @property {{topic: string, state: string, missing_inputs: string[]}[]} coverage
 * @property {{title: string, results: {label: string, text: string}[]}[]} key_results
 * @property {{code: string, message: string} | null} suggested_model
 * @property {TimePlot[]} plots
 * @property {string[]} assumptions
 * @property {string[]} notes
 * @property {{topic: string, text: string, source: string}[]} assembly
 */

/**
 * One line of a machine's table.
 * @typedef {object} Summary
 * @property {number} document
 * @property {string} axis
 * @property {Verdict | null} verdict Null where the design could not be checked.
 * @property {string} model
 * @property {string} governing
 * @property {string} percent
 * @property {string} life
 */

/** @typedef {{result: Result | null, problems: Problem[], summaries: Summary[]}} Answer */

/**
 * A model that does not fail the design (candidates.py). Each figure is a number and its text.
 * @typedef {object} Candidate
 * @property {string} model
 * @property {string} kind
 * @property {Verdict} verdict
 * @property {string[]} cautions
 * @property {string} tightest
 * @property {Record<string, {value: number | null, text: string}>} figures
 */
/**
 * @typedef {object} Selection
 * @property {Candidate[]} candidates
 * @property {number} omitted
 * @property {number} rejected
 * @property {{model: string, reason: string}[]} nearest_misses
 */

/**
 * A catalog model and a rule, as the API's JSON gives them.
 * @typedef {{name: string, description?: string, value?: number, unit?: string, source?: string,
 *   basis?: string, note?: string, overlay?: string}} Figure
 * @typedef {{code: string, maker?: string, series?: string, form?: string, family?: string,
 *   version?: string, size?: number, ratio?: number, lubricant?: string, options?: string[],
 *   figures?: Figure[]}} Model
 * @typedef {{appliesTo?: string, when?: string[], require?: string[], also?: string[],
 *   severity?: string}} RuleCase
 * @typedef {{id: string, title: string, appliesTo?: string, cases?: RuleCase[], advice?: string,
 *   source?: string, overlay?: string}} Rule
 */

/**
 * What a log holds, and each choice that reading it takes (geargate.files.inspection).
 * @typedef {{number: number, name: string, short_name: string, unit: string,
 *   minimum: number | null, maximum: number | null, preview: number[]}} Column
 * @typedef {{key: string, value: string | number | null, reason: string,
 *   options: {value: string | number, label: string}[]}} Choice
 * @typedef {{samples: number, duration_s: number | null, columns: Column[],
 *   choices: Choice[], notes: string[]}} LogSummary
 */

export {};
