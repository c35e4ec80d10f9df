"""Asks the system's Lensfun library what it makes of some lenses. See lensfun.ts."""

import json
import sys
from ctypes import CDLL, POINTER, c_char_p, c_float, c_int, c_size_t, c_void_p

PIXELS_AS_FLOATS, RECTILINEAR, GREY = 3, 1, 3
FRINGES, VIGNETTING, DISTORTION, PROJECTION = 1, 2, 8, 16

library = CDLL("liblensfun.so.1")


def function(name, result, *arguments):
    found = getattr(library, "lf_" + name)
    found.restype, found.argtypes = result, arguments
    return found


new_database = function("db_new", c_void_p)
load = function("db_load_data", c_int, c_void_p, c_char_p, c_char_p, c_size_t)
lenses_of = function("db_get_lenses", POINTER(c_void_p), c_void_p)
new_modifier = function("modifier_new", c_void_p, c_void_p, c_float, c_int, c_int)
prepare = function("modifier_initialize", c_int, c_void_p, c_void_p, c_int, *[c_float] * 4, *[c_int] * 3)
trace = function("modifier_apply_subpixel_geometry_distortion", c_int, c_void_p, c_float, c_float, c_int, c_int, c_void_p)
brighten = function("modifier_apply_color_modification", c_int, c_void_p, c_void_p, c_float, c_float, *[c_int] * 4)


def answer(case):
    database = new_database()
    xml = f'<lensdatabase version="1">{case["xml"]}</lensdatabase>'.encode()
    if load(database, b"lens", xml, len(xml)) != 0:
        sys.exit("Lensfun refuses " + case["xml"][:200])
    lens = lenses_of(database)[0]
    modifier = new_modifier(lens, case["cropFactor"], case["width"], case["height"])
    setting = case["focalLength"], case["aperture"], case["distance"]
    wanted = FRINGES | VIGNETTING | DISTORTION | PROJECTION
    prepare(modifier, lens, PIXELS_AS_FLOATS, *setting, 1, RECTILINEAR, wanted, 0)
    for x, y in case["pixels"]:
        origins = (c_float * 6)(x, y, x, y, x, y)
        trace(modifier, x, y, 1, 1, origins)
        light = (c_float * 1)(1)
        brighten(modifier, light, x, y, 1, 1, GREY, 0)
        yield {"red": origins[0:2], "green": origins[2:4], "blue": origins[4:6], "gain": light[0]}


json.dump([list(answer(case)) for case in json.load(sys.stdin)], sys.stdout)
