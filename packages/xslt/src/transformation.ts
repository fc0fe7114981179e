import { Input, type Limits, type XmlInput, type XmlSource } from '@xml-expect/core';
import { describeValue, readLabelled, refuseSurplusIn } from '@xml-expect/core/internal';
import { Stylesheet } from './stylesheet';

/** XSLT as any input; or a `.sef.json` file from `npx xslt3 -export`, as any input of text or as its parsed JSON. */
export type StylesheetInput = XmlInput | { readonly N: string };

interface State {
  source: XmlInput;
  stylesheet?: StylesheetInput;
  parameters: ReadonlyMap<string, unknown>;
  limits?: Limits;
}

/** From `Input.byTransforming(source)`. Each call returns a new value, so a shared base is safe. */
export class Transformation {
  /** @internal */
  constructor(private readonly state: State) {}

  /**
   * Sets the stylesheet. Its includes and imports are looked for beside its file.
   *
   * @example
   * const sheet = '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';
   * expect(Input.byTransforming('<a/>').withStylesheet(sheet).build()).toHaveXPath('/b');
   */
  withStylesheet(stylesheet: StylesheetInput): Transformation {
    return new Transformation({ ...this.state, stylesheet });
  }

  /**
   * Sets a top-level `xsl:param`. A name in a namespace is `{uri}local`.
   *
   * @example
   * const sheet = '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';
   * Input.byTransforming('<a/>').withStylesheet(sheet).withParameter('unit', 'kg').build();
   */
  withParameter(name: string, value: string | number | boolean): Transformation {
    if (typeof name !== 'string' || !['string', 'number', 'boolean'].includes(typeof value)) {
      const given = `${describeValue(name)} and ${describeValue(value)}`;
      throw new TypeError(`withParameter takes a name and a string, number or boolean, but got ${given}.`);
    }
    return new Transformation({ ...this.state, parameters: new Map(this.state.parameters).set(name, value) });
  }

  /**
   * Changes the bounds on reading the source and the stylesheet.
   *
   * @example
   * const sheet = '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';
   * Input.byTransforming('<a/>').withStylesheet(sheet).withLimits({ depth: 100 }).build();
   */
  withLimits(limits: Limits): Transformation {
    return new Transformation({ ...this.state, limits });
  }

  /**
   * Runs the transformation. The result can stand on either side of any assertion.
   *
   * @throws `XsltError` if the stylesheet cannot be compiled, or fails.
   * @example
   * const sheet = '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';
   * expect(Input.byTransforming('<a/>').withStylesheet(sheet).build()).toHaveXPath('/b');
   */
  build(): XmlSource {
    return Input.from(this.toXml());
  }

  /**
   * Runs the transformation, and gives the result as text.
   *
   * @throws `XsltError` if the stylesheet cannot be compiled, or fails.
   * @example
   * const sheet = '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';
   * expect(Input.byTransforming('<a/>').withStylesheet(sheet).toXml()).toBe('<b/>');
   */
  toXml(): string {
    const { source, stylesheet, parameters, limits } = this.state;
    if (stylesheet === undefined) throw new TypeError('Call withStylesheet(stylesheet) before build().');
    const sheet = new Stylesheet(stylesheet, limits);
    const label = 'The XML to transform';
    return sheet.transform(readLabelled(source, label, { limits }, true), label, parameters);
  }
}

refuseSurplusIn(Transformation.prototype);
