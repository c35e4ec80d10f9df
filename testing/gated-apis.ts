type CheckHandler = NonNullable<Parameters<Electron.Session['setPermissionCheckHandler']>[0]>;
type Permission = Parameters<CheckHandler>[1];

/**
 * How a script comes to need each of Electron's permissions, in names that minifying leaves alone.
 * The type check fails when Electron adds a permission.
 */
const CALLS: Readonly<Record<Permission, RegExp | undefined>> = {
  ar: /navigator\.xr/,
  'automatic-fullscreen': undefined,
  'background-fetch': /\.backgroundFetch\b/,
  'background-sync': /\.sync\.register/,
  'captured-surface-control': /CaptureController/,
  'clipboard-read': /clipboard\.read(Text)?/,
  'clipboard-sanitized-write': /clipboard\.write(Text)?/,
  'deprecated-sync-clipboard-read': /execCommand\(.paste/,
  'display-capture': /getDisplayMedia/,
  fileSystem: /show(OpenFile|SaveFile|Directory)Picker|getAsFileSystemHandle/,
  fullscreen: /(webkitR|r)equestFull[sS]creen/,
  geolocation: /navigator\.geolocation/,
  'geolocation-approximate': /navigator\.geolocation/,
  'hand-tracking': /navigator\.xr/,
  hid: /navigator\.hid/,
  'idle-detection': /IdleDetector/,
  keyboardLock: /keyboard\.lock/,
  'local-fonts': /queryLocalFonts/,
  // The page's policy lets it connect to nothing but itself.
  'local-network': undefined,
  'local-network-access': undefined,
  'loopback-network': undefined,
  media: /getUserMedia|enumerateDevices/,
  mediaKeySystem: /requestMediaKeySystemAccess/,
  midi: /requestMIDIAccess/,
  midiSysex: /requestMIDIAccess/,
  nfc: /NDEFReader/,
  notifications: /new Notification|Notification\.requestPermission|showNotification/,
  // The window goes nowhere and opens no other, so nothing gets as far as asking.
  openExternal: undefined,
  'payment-handler': /paymentManager|PaymentRequest/,
  'periodic-background-sync': /periodicSync/,
  'persistent-storage': /storage\.persist/,
  pointerLock: /requestPointerLock/,
  'screen-wake-lock': /wakeLock/,
  sensors: /new (Accelerometer|Gyroscope|Magnetometer|\w+Sensor)|device(motion|orientation)/,
  serial: /navigator\.serial/,
  'smart-card': /navigator\.smartCard/,
  'speaker-selection': /selectAudioOutput|setSinkId/,
  'storage-access': /requestStorageAccess/,
  'system-wake-lock': /wakeLock/,
  'top-level-storage-access': /requestStorageAccessFor/,
  usb: /navigator\.usb/,
  vr: /navigator\.xr/,
  'web-app-installation': /navigator\.install/,
  'web-printing': /printing\.getPrinters/,
  'window-management': /getScreenDetails/,
  unknown: undefined,
};

export const PERMISSIONS: readonly string[] = Object.keys(CALLS);

export function gatedUsesIn(script: string): { api: string; permission: string }[] {
  const plain = script.replaceAll('?.', '.');
  return Object.entries(CALLS).flatMap(([permission, call]) => {
    const found = call ? [...plain.matchAll(new RegExp(`\\b(?:${call.source})\\b`, 'g'))] : [];
    return found.map(([api]) => ({ api, permission }));
  });
}
