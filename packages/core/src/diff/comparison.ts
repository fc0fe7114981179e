import type { Node } from '@xmldom/xmldom';

/** What a comparison is about. */
export const ComparisonType = {
  XML_VERSION: 'XML_VERSION',
  XML_STANDALONE: 'XML_STANDALONE',
  XML_ENCODING: 'XML_ENCODING',
  HAS_DOCTYPE_DECLARATION: 'HAS_DOCTYPE_DECLARATION',
  DOCTYPE_NAME: 'DOCTYPE_NAME',
  DOCTYPE_PUBLIC_ID: 'DOCTYPE_PUBLIC_ID',
  DOCTYPE_SYSTEM_ID: 'DOCTYPE_SYSTEM_ID',
  SCHEMA_LOCATION: 'SCHEMA_LOCATION',
  NO_NAMESPACE_SCHEMA_LOCATION: 'NO_NAMESPACE_SCHEMA_LOCATION',
  NODE_TYPE: 'NODE_TYPE',
  NAMESPACE_PREFIX: 'NAMESPACE_PREFIX',
  NAMESPACE_URI: 'NAMESPACE_URI',
  TEXT_VALUE: 'TEXT_VALUE',
  PROCESSING_INSTRUCTION_TARGET: 'PROCESSING_INSTRUCTION_TARGET',
  PROCESSING_INSTRUCTION_DATA: 'PROCESSING_INSTRUCTION_DATA',
  ELEMENT_TAG_NAME: 'ELEMENT_TAG_NAME',
  ATTR_VALUE_EXPLICITLY_SPECIFIED: 'ATTR_VALUE_EXPLICITLY_SPECIFIED',
  ELEMENT_NUM_ATTRIBUTES: 'ELEMENT_NUM_ATTRIBUTES',
  ATTR_VALUE: 'ATTR_VALUE',
  CHILD_NODELIST_LENGTH: 'CHILD_NODELIST_LENGTH',
  CHILD_NODELIST_SEQUENCE: 'CHILD_NODELIST_SEQUENCE',
  CHILD_LOOKUP: 'CHILD_LOOKUP',
  ATTR_NAME_LOOKUP: 'ATTR_NAME_LOOKUP',
} as const;
export type ComparisonType = keyof typeof ComparisonType;

/** How a comparison came out. SIMILAR fails a check for identity only. */
export const ComparisonResult = { EQUAL: 'EQUAL', SIMILAR: 'SIMILAR', DIFFERENT: 'DIFFERENT' } as const;
export type ComparisonResult = keyof typeof ComparisonResult;

export type ComparedValue = string | number | boolean | null;

/** One side of a comparison. */
export interface ComparisonDetails {
  /** The node, in an xmldom copy of the document as the options left it; null for a child that is absent. */
  readonly target: Node | null;
  /** What was compared. A name is `{uri}local`, or the local name alone when it has no namespace. */
  readonly value: ComparedValue;
  readonly xpath: string | null;
  readonly parentXPath: string | null;
}

/** One property of two nodes, compared. The control is the expected XML, the test the received. */
export interface Comparison {
  readonly type: ComparisonType;
  readonly controlDetails: ComparisonDetails;
  readonly testDetails: ComparisonDetails;
}

/** A comparison that did not come out EQUAL. */
export interface Difference {
  readonly comparison: Comparison;
  readonly result: ComparisonResult;
}
