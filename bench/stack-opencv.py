"""The usual script for a median stack: SIFT on reduced frames, a warp, and NumPy's median.

Usage: stack-opencv.py OUTPUT FRAME...  Prints its peak memory in bytes.
"""

import resource
import sys

import cv2
import numpy as np

LONG_EDGE = 1200

output, *paths = sys.argv[1:]
frames = [cv2.imread(path) for path in paths]
reference = frames[len(frames) // 2]
height, width = reference.shape[:2]
scale = LONG_EDGE / max(width, height)
sift = cv2.SIFT_create()


def features(frame):
    grey = cv2.cvtColor(frame, cv2.COLOR_BGR2GRAY)
    small = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    points, descriptors = sift.detectAndCompute(small, None)
    return (cv2.KeyPoint_convert(points) + 0.5) / scale - 0.5, descriptors


def aligned(frame):
    points, descriptors = features(frame)
    pairs = cv2.BFMatcher().knnMatch(descriptors, reference_descriptors, k=2)
    good = [best for best, second in pairs if best.distance < 0.75 * second.distance]
    homography, _ = cv2.findHomography(
        points[[match.queryIdx for match in good]],
        reference_points[[match.trainIdx for match in good]],
        cv2.RANSAC,
        3,
    )
    return cv2.warpPerspective(frame, homography, (width, height))


reference_points, reference_descriptors = features(reference)
stack = np.stack([frame if frame is reference else aligned(frame) for frame in frames])
cv2.imwrite(output, np.median(stack, axis=0).astype(np.uint8), [cv2.IMWRITE_JPEG_QUALITY, 92])

if sys.platform == "darwin":
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
else:
    # On Linux, ru_maxrss starts at the size of the process that spawned this one.
    with open("/proc/self/status") as status:
        print(1024 * int(status.read().split("VmHWM:")[1].split()[0]))
