"""What several families leave unchecked, in the same words for all.

A family's `about` puts these in one list with its own, the likeliest cause of a failure first. The list stands beside
the verdict, so an item is a few words. It holds no separator of the list: Japanese joins its parts with a middle dot.
"""

from xlgen.calc import T

ASSUMED_STEEL = T("仮定鋼重の過不足の判定への反映", "error in the assumed steel weight")
BEARINGS = T("支承", "bearings")
FATIGUE = T("疲労", "fatigue")
FLOOR_BUCKLING = T(
    "床組の腹板（補剛材の要否・間隔）とフランジの局部座屈", "local buckling of the floor's webs and flanges"
)
LEAST_THICKNESS = T("鋼材の最小板厚", "the least plate thickness")
LEVEL_2 = T("レベル2地震動", "Level 2 earthquakes")
RAILING_LOADS = T("高欄推力と衝突荷重", "railing and collision loads")
SKEW = T("斜角の影響", "skew")
SLAB_SHEAR = T("床版の押抜きせん断", "punching of the slab")
