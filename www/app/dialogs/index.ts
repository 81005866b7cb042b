import type { NamedText } from "../files";
import type { Shell } from "../shell";
import { exportDialog } from "./export";
import { galleryDialog } from "./gallery";
import { menuDialog, syntaxDialog, viewsDialog } from "./help";
import { homeworkDialog } from "./homework";
import { lectureDialog } from "./lecture";
import { embedDialog, shareDialog } from "./share";

export interface Dialog {
  title: string;
  isWide?: boolean;
  /** It takes the files that are dropped while it is open. */
  takeFiles?: (files: NamedText[]) => void;
  /** Called each time that the element is drawn. */
  view: () => unknown;
}

export type DialogName =
  "gallery" | "views" | "syntax" | "menu" | "share" | "embed" | "export" | "lecture" | "homework";

export const dialogs: Record<DialogName, (shell: Shell) => Dialog | Promise<Dialog>> = {
  gallery: galleryDialog,
  views: viewsDialog,
  syntax: syntaxDialog,
  menu: menuDialog,
  share: shareDialog,
  embed: embedDialog,
  export: exportDialog,
  lecture: lectureDialog,
  homework: homeworkDialog,
};
