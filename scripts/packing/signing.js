/**
 * What to change in electron-builder.yml, which signs ad hoc. Given a certificate, a failure to
 * sign with it fails the build, and electron-builder notarises if Apple's variables are set too.
 * @param {NodeJS.ProcessEnv} env
 * @returns {import('electron-builder').MacConfiguration}
 */
export function signingFor({ CSC_LINK, CSC_NAME }) {
  // An empty identity takes the first Developer ID in the keychain.
  return CSC_LINK || CSC_NAME
    ? { identity: CSC_NAME ?? '', forceCodeSigning: true }
    : { notarize: false };
}
