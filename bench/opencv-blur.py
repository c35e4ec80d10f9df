"""Blurs a picture of RGB floats for blur-peers.ts: one request a line, answered when it is done."""

import json
import sys

import cv2
import numpy as np

path, width, height = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
picture = np.fromfile(path, np.float32).reshape(height, width, 3)
result = np.empty_like(picture)

for line in sys.stdin:
    action, value = json.loads(line)
    if action == "gaussian":
        cv2.GaussianBlur(picture, (0, 0), value, result, borderType=cv2.BORDER_REPLICATE)
    elif action == "box":
        cv2.blur(picture, (2 * value + 1,) * 2, result, borderType=cv2.BORDER_REPLICATE)
    else:
        result.tofile(value)
    print("done", flush=True)
