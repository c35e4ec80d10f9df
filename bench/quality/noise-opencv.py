"""OpenCV's denoisers on a picture: noise-opencv.py dct|means STRENGTH IN OUT"""

import sys

import cv2

method, strength, source, target = sys.argv[1:]
noisy = cv2.imread(source)
if method == "dct":
    clean = noisy.copy()
    cv2.xphoto.dctDenoising(noisy, clean, float(strength), 8)
else:
    clean = cv2.fastNlMeansDenoisingColored(noisy, None, float(strength), float(strength))
cv2.imwrite(target, clean)
