"""The works that the books cite."""

from xlgen.calc import Publication, T

KOMATSU = Publication(
    T("小松・西村", "Komatsu et al."),
    T(
        "小松定夫、西村宣男「吊橋の鉛直および水平たわみにおける補剛トラス、横構トラスのせん断変形の影響」"
        "（掲載誌と発行年は未確認）",
        "Komatsu and Nishimura, The effect of shear deformation of the stiffening and lateral trusses on the vertical "
        "and lateral deflection of suspension bridges (in Japanese). Its journal and year are not known",
    ),
)
EXCELSOFT = Publication(
    T("島田ほか", "Shimada et al."),
    T(
        "島田ほか「標準的な橋の設計計算書を作成するエクセルSoft」橋梁&都市PROJECT、2009～2010年",
        "Shimada and others, ExcelSoft for the design calculations of standard bridges (in Japanese), "
        "Bridge & City Project, 2009-2010",
    ),
)
RIVETS = Publication(
    T("島田 1968", "Shimada 1968"),
    T("島田「リベット構造」1968年", "Shimada, Riveted structures (in Japanese), 1968")
    + ", nakanihon.co.jp/gijyutsu/Shimada/Rivet/",
)
STRENGTH_OF_MATERIALS = Publication(
    T("島田の解説", "Shimada, web"),
    T("島田による材料力学の解説（ウェブページ）", "Shimada, web pages on the strength of materials (in Japanese)")
    + ", nakanihon.co.jp/gijyutsu/Shimada/easymaterial/StrgthMaterial/chapter110403.html",
)
YONEZAWA_1952 = Publication(
    T("米沢", "Yonezawa"),
    T(
        "米沢博「鋼道路橋鉄筋コンクリート片持版の剪断力に対する荷重分布有効巾に関する研究」土木学会、1952年5月",
        "Yonezawa, On the effective width for shearing force of reinforced concrete cantilever slab of steel highway "
        "bridge, over which a wheel load is distributed (in Japanese), JSCE, May 1952",
    ),
)
TAHARA_1955 = Publication(
    T("田原・沓掛", "Tahara et al."),
    T(
        "田原保二、沓掛哲男「合成桁の対傾構と床版の荷重分布作用について」土木学会論文集 第29号、1955年12月",
        "Tahara and Kutsukake, On the load distributions by sway bracings and slab of composite girders (in Japanese), "
        "Trans. of JSCE, No. 29, December 1955",
    ),
)
SAKAI_1980 = Publication(
    T("坂井・長井", "Sakai et al."),
    T(
        "坂井藤一、長井正嗣「曲線鋼箱桁橋の中間ダイアフラム設計法に関する一提案」1980年",
        "Sakai and Nagai, A proposal for intermediate diaphragm design in curved steel box girder bridges "
        "(in Japanese), 1980",
    ),
)


def unopened(short: T, title: T) -> Publication:
    """A code or a guide whose values were recalled."""
    warning = T(
        "。原本は参照しておらず、この略称で示す値は未照合である",
        ". The printed code was not consulted, and the values that cite it are unchecked",
    )
    return Publication(short, title + warning)


CODE_TITLES = {
    "T15": (
        T("T15細則", "T15 code"),
        T("大正15年 道路構造に関する細則案", "Draft Rules on Road Structures, 1926 (T15)"),
    ),
    "S14": (
        T("S14鋼示", "S14 code"),
        T("昭和14年 鋼道路橋設計示方書案", "Draft Specifications for Steel Highway Bridges, 1939 (S14)"),
    ),
    "S31": (
        T("S31鋼示", "S31 code"),
        T("昭和31年 鋼道路橋設計示方書", "Specifications for Steel Highway Bridges, 1956 (S31)"),
    ),
    "S39": (
        T("S39鋼示", "S39 code"),
        T("昭和39年 鋼道路橋設計示方書", "Specifications for Steel Highway Bridges, 1964 (S39)"),
    ),
    "S42": (
        T("S42追補", "1967 suppl."),
        T("昭和42年 鋼道路橋の示方書の追補", "The supplement of 1967 to the code for steel bridges"),
    ),
    "S47": (T("S47道示", "S47 code"), T("昭和47年 道路橋示方書", "Specifications for Highway Bridges, 1972 (S47)")),
    "H2": (T("H2道示", "H2 code"), T("平成2年 道路橋示方書", "Specifications for Highway Bridges, 1990 (H2)")),
    "H14": (T("H14道示", "H14 code"), T("平成14年 道路橋示方書", "Specifications for Highway Bridges, 2002 (H14)")),
}
"""The short and the full title of each edition that a book follows, or takes a stand-in from."""
JSCE_PRESTRESS_GUIDES = unopened(
    T("土木学会指針", "JSCE guides"),
    T(
        "土木学会のプレストレストコンクリートの指針（昭和30年、36年）",
        "The JSCE guides to prestressed concrete of 1955 and 1961",
    ),
)


def _online(short: T, subject: T, address: str) -> Publication:
    return Publication(short, subject + ", " + address)


# Calculations and programs that quote a later edition
VIADUCT = _online(
    T("旭高架橋", "Asahi"),
    T(
        "旭高架橋 Aランプの設計計算書（H29 道示による）から機械的に抽出された数値",
        "Figures extracted by machine from the design calculation of the Asahi viaduct, ramp A, under H29",
    ),
    "github.com/ollejanaitte/spacer-clone",
)
COMPOSITE_EXAMPLE = _online(
    T("合成桁例", "Girder ex."),
    T("支間 33 m の合成桁の設計例（H29 道示による）の転記", "A re-typed example of a 33 m composite girder, under H29"),
    "github.com/Malme3DModel/GirderGenBrpyServer",
)
THESIS = _online(
    T("学位論文", "Thesis"),
    T("H29 道示Ⅱを引用した学位論文とその付属資料", "A thesis that quotes H29 Ⅱ, and its notes"),
    "github.com/UT-Team-Chun/AgenticGenBrim",
)
PILE_EXAMPLE = _online(
    T("杭基礎例", "Pile ex."),
    T(
        "杭基礎のプログラムが引く H24 道示Ⅲ、Ⅳの表と、FORUM8 の計算例の数値",
        "Tables of H24 Ⅲ and Ⅳ, and figures of a FORUM8 sample, as a program for piles quotes them",
    ),
    "github.com/qua2psy10-web/claude-work-piles",
)
CULVERT_EXAMPLE = _online(
    T("函渠例", "Culvert ex."),
    T(
        "ボックスカルバートのプログラムが引く FORUM8 の計算例の数値（示方書の版は不明）",
        "Figures of a FORUM8 sample box culvert, of no stated edition, as a program quotes them",
    ),
    "github.com/qua2psy10-web/claude-work-boxc",
)
PRECAST_CATALOGUE = _online(
    T("製品資料", "Catalogue"),
    T("プレキャストカルバートのカタログの設計条件", "The design conditions in a catalogue of precast culverts"),
    "taiyo-gr.co.jp",
)
PROGRAMS = Publication(
    T("他者算例", "Programs"),
    T("第三者の計算プログラム（名称と所在の記録はない）", "Third-party programs, whose names were not recorded"),
)

# Pages that transcribe or explain the codes
TRANSCRIPT = _online(
    T("示方書転記", "Transcript"),
    T("1990年代の道路橋示方書の転記（版の記載なし）", "An undated transcription of the code of the 1990s"),
    "niibii.com/cad/satobridge/design/",
)
CLASS_HISTORY = _online(
    T("活荷重史", "Load history"),
    T(
        "Weblio 辞書「橋の等級と活荷重の変遷」「本書の制定まで」",
        "Weblio, on the history of bridge classes and live loads (in Japanese)",
    ),
    "weblio.jp",
)
LOAD_ENTRY = _online(
    T("荷重解説", "T and L"),
    T("Weblio 辞書「T荷重とL荷重」", "Weblio, on the T and L loads (in Japanese)"),
    "weblio.jp",
)
JSCE_FORUM = _online(
    T("土木学会QA", "JSCE forum"),
    T("土木学会の掲示板にある大正15年の荷重の説明", "An account of the loads of 1926 on the JSCE's forum"),
    "jsce.jp/pro/node/556",
)
WIND_NOTES = _online(
    T("風荷重解説", "Wind notes"),
    T("H14 道示の風荷重の解説（個人のブログ）", "A personal blog on the wind loads of H14"),
    "natsutan.hatenablog.com/entry/20120209/1328742812",
)
CREEP_NOTES = _online(
    T("クリープ解説", "Creep notes"),
    T("H14 道示のクリープと乾燥収縮の解説（個人のブログ）", "A personal blog on creep and shrinkage in H14"),
    "natsutan.hatenablog.com/entry/20120206/1328484939",
)
CROWD_NOTES = _online(
    T("群集荷重資料", "Crowd notes"),
    T("群集荷重についてのメーカーの技術資料", "A maker's note on crowd loads"),
    "kaneso.co.jp/onepoint/44_siryo/2003/P031030.htm",
)
SLAB_COURSE = _online(
    T("床版講義", "Slab course"),
    T("床版の設計についての大学の講義資料", "A university's slides on the design of deck slabs"),
    "comm.tcu.ac.jp/~cmlabo/course/slab/",
)
