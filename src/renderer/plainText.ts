import { PLAIN_TEXT } from "./format";
import { RollRenderer, type RendererOptions } from "./RollRenderer";

/** Renders rolls as plain text, for logs and terminals. A dropped die is written `~1~`. */
export class PlainTextRollRenderer extends RollRenderer {
  constructor(options?: RendererOptions) {
    super(PLAIN_TEXT, options);
  }
}
