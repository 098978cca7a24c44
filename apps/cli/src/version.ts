/** The build fills it in. */
declare const PACKAGE_VERSION: string;

/** The command's version. */
export const VERSION: string = PACKAGE_VERSION;
