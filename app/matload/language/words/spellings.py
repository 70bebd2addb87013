"""Other ways to type the commonest choices."""

from matload.language.vocabulary import Vocabulary


def _grade(number: int, *others: str) -> str:
    """Wood sold as a grade "or better" is rated as that grade."""
    names = [f"{word}{number}" for word in ("", "No. ", "number ", "n", "numéro ", "grade ")]
    ends = ["", "btr", "& better", "and better", "or better", "and btr", "or btr"]
    ends += ["et meilleur", "et meilleure", "ou meilleur", "ou mieux", "et mieux"]
    return "|".join((*(f"{name} {end}" for name in names for end in ends), *others))


WORDS = Vocabulary(
    spellings={
        "us": "imperial|impérial|US customary",
        "si": "metric|métrique",
        "en": "English|anglais|en-US|en-CA|en-GB",
        "fr": "French|français|fr-CA|fr-FR",
        "yes": "y|true|1|on|x|o|vrai",
        "no": "n|false|0|off|faux",
        "none": "no|no limit|unlimited|aucun|aucune|sans limite",
        "any": "anywhere|all|worst|tout|toute|tous|partout|quelconque",
        "centre": "center|centred|centered|middle|milieu",
        "emtek": "emtek mat|matelas emtek",
        "rigmat": "rigmats|emtek rigmat",
        "timber": "timbers|timber mat|crane mat|bois|bois d'œuvre|matelas de bois|matelas de grue",
        "aluminum": "aluminium|alu|sigmadek|deck board|planche de platelage",
        "plank": "planks|madrier|madriers|planche|planches",
        "span": "spans|support|end supports|portée|appui|travée",
        "soil": "ground|terrain",
        "bridge": "pont",
        "quebec": "qc|cnesst",
        "transverse": "across|transversal|transversale",
        "longitudinal": "along|longitudinale",
        "permanent": "long-term|long|permanente|longue|longue durée",
        "short": "court|courte durée|short-term",
        "normal": "ten years",
        "two-months": "2 months|2 mois",
        "seven-days": "7 days|7 jours",
        "ten-minutes": "10 minutes",
        "point": "concentrée|ponctuelle|concentrated|charge ponctuelle|charge concentrée",
        "uniform": "uniforme|répartie|uniformément répartie|charge uniforme|charge répartie|udl",
        "track": "chenille",
        "custom": "personnalisé|personnalisée",
        "tracked": "chenilles|sur chenilles|à chenilles",
        "wheeled": "roues|sur roues|sur pneus",
        "travelling": "traveling|travel",
        "SGM-1": "type 1|type A|A",
        "SGM-3": "type 3|type B|B",
        "SGM-5": "type 5|type C|C",
        "Douglas Fir-Larch": "Douglas fir|Doug fir|DF|DF-L|Doug fir-larch|Douglas|sapin de Douglas",
        "Spruce-Pine-Fir": "SPF|EPS|spruce|épinette|black spruce|white spruce|jack pine"
        "|lodgepole pine|balsam fir|épinette noire|épinette blanche|pin gris|sapin baumier",
        "Eastern Hemlock-Tamarack": "mélèze laricin",
        "Hem-Fir": "western hemlock|HF|pruche de l'Ouest",
        "Western Cedars": "western red cedar|WRC|cèdre rouge de l'Ouest|thuya géant",
        "Eastern White Pine": "white pine|EWP|pin blanc",
        # Red oak in general is no stronger than the mixed group.
        "Mixed Oak": "oak|mixed oaks|red oak|chêne",
        "Mixed Maple": "maple|érable",
        "Beech-Birch-Hickory": "beech|hickory|yellow birch|hêtre|caryer|merisier|bouleau jaune",
        "Southern Pine": "SYP|SP|Southern Yellow Pine|loblolly pine|pin jaune du Sud",
        "Select Structural": "select|SS|sel str",
        "No. 1": _grade(1, "catégorie 1"),
        "No. 2": _grade(
            2, "catégorie 2", "No. 1/No. 2", "#1/#2", "No. 1 & No. 2", "No. 1 et No. 2"
        ),
        "No. 3": _grade(3),
        "H20": "AASHTO H20",
        "HS20": "AASHTO HS20|H20-S16",
        "Type 3S2": "3S2",
        "CL-625": "CSA CL-625",
        "DI-65": "Dense Industrial 65",
        "DI-72": "Dense Industrial 72",
        **{
            str(case): f"case {case}|cas {case}|load case {case}|cas n° {case}"
            for case in range(1, 7)
        },
    }
)
