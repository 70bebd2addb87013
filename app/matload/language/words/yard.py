"""Words for the user's yard, and for any list that is edited as a table."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    problems={
        "no-yard": marked(
            "there is no yard in which to find “{name}” (--yard, or My yard in the window)."
        ),
        "not-in-yard": marked("the yard has no “{name}”. It has {choices}"),
        "name-taken": marked("an earlier row has this name."),
        "semicolon-in-name": marked("a name cannot hold a semicolon, which separates names."),
        "values-of-one-thickness": marked(
            "the supplier's values hold only for this mat's own thickness."
        ),
        "needs-design-values": marked(
            "give a species and grade, or a supplier's moment and EI, or name the product."
        ),
        "no-yard-mat": marked("no mat in the yard fits this."),
        "kept-list-damaged": marked(
            "{file} was damaged. Rows recovered: {count}. It was set aside as {aside}"
        ),
    },
    headings={
        "on-hand": "qty|quantity|count|stock|in stock|available|qty on hand|inventory",
        "price": "unit price|purchase price|sale price|price each",
        "handling": "handling cost|install and remove",
    },
    french_headings={
        "on-hand": "quantité|qté|en stock|disponible|disponibles|inventaire",
        "price": "prix|prix unitaire|prix d'achat",
        "handling": "manutention|pose et dépose",
    },
)
