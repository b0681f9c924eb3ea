"""Which of our quantities a printed figure may stand for. Its value plays no part here."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace

from clausewise.engine.verdicts import CheckResult
from clausewise.studies.audit.context import Context, Fit, context_of
from clausewise.studies.audit.names import WordFinder, spelling
from clausewise.studies.audit.quantities import Quantities, Quantity, Spot
from clausewise.studies.audit.reading.figures import Figure
from clausewise.studies.audit.spellings import Spellings, Symbol
from clausewise.units import NUMBER

_MOST_WORDS_IN_A_NAME = 5


@dataclass(frozen=True, eq=False)
class Option:
    """A quantity that a figure may be, at the elements that the document leaves open."""

    quantity: Quantity
    spots: list[Spot]
    fit: Fit
    # Whether the document names it so plainly that another value is a fault.
    is_firm: bool
    # Of several options that the figure agrees with, or with none of which, the greater is taken.
    merit: float = 0.0


class Placer:
    def __init__(self, quantities: Quantities, figures: Collection[Figure] = ()) -> None:
        self.quantities, self.vocabulary, self.spellings = quantities, quantities.vocabulary, Spellings(quantities)
        last = {(one.symbol, one.headings): one for one in figures}
        self._superseded = {one for one in figures if last[one.symbol, one.headings] is not one}
        titles = {one.node.symbol: one.title.partition(",")[0] for one in quantities.numbers if quantities.is_used(one)}
        self._titles = WordFinder({symbol: [title] for symbol, title in titles.items()})

    def options(
        self, figure: Figure, operands: Collection[Quantity] = (), recent: Collection[Quantity] = ()
    ) -> list[Option]:
        """The likeliest first. `operands` are those of its working, and `recent` those of the figures just before."""
        symbol, context = self.spellings.read(figure.symbol), self._context(figure)
        found = self._by_name(figure, symbol, context)
        if role := self._role(figure, symbol, bool(found), bool(operands)):
            is_plain = (
                role != "demand" and symbol.is_whole and (symbol.role or not figure.symbol or role == "utilisation")
            )
            by_role = self._by_role(figure, role, context, operands, recent)
            found += by_role if is_plain else [replace(one, is_firm=False) for one in by_role]
        elif not figure.symbol and figure.unit:
            # A bare force beside the name of a check is one of its two sides.
            roles = ("utilisation",) if figure.unit.dimension == NUMBER else ("resistance", "demand")
            sides = (one for role in roles for one in self._by_role(figure, role, context, operands, recent))
            near = (one for one in sides if one.fit.matches or one.quantity in recent)
            found += [replace(one, is_firm=False, merit=-1) for one in near]
        if not self._is_asserted(figure):
            found = [replace(one, is_firm=False) for one in found]
        return sorted(found, key=lambda one: -one.merit)

    def unnamed(self, figure: Figure, quantities: Iterable[Quantity]) -> Iterator[Option]:
        """Those of some quantities that nothing in the figure's context speaks against."""
        context = self._context(figure)
        options = (option for one in quantities for option in self._option(figure, one, context, True))
        return (replace(one, is_firm=False) for one in options if one.is_firm)

    def resembles(self, figure: Figure, quantity: Quantity) -> bool:
        """Whether an unknown symbol has the letter and ending of ours, or a label has the words of our title."""
        theirs, ours = spelling(figure.symbol), spelling(quantity.node.symbol)
        if theirs[:1] == ours[:1] and any(ending in theirs and ending in ours for ending in ("Rd", "Ed")):
            return True
        label, title = (set(re.findall(r"[^\W\d]{4,}", text.casefold())) for text in (figure.label, quantity.title))
        topics = self.vocabulary.topic_words.in_text(figure.label) & self.quantities.own_topics(quantity)
        return len(label & title) + (theirs[:1] == ours[:1]) > 1 or len(topics) > 1

    def is_of_any_check(self, figure: Figure) -> bool:
        return bool(self.spellings.read(figure.symbol).role)

    def is_second_to(self, figure: Figure, quantity: Quantity, spot: Spot, inputs: Collection[Option]) -> bool:
        """Whether one of some inputs is the plainer meaning.

        Under "beam web", `t` is the web's before it is the plate's. With no direction given, `e1` is the design's
        before it is the end distance in some one direction.
        """
        context, of_kind = self._context(figure), self.vocabulary.of_kind
        if not quantity.is_input:
            is_turned = of_kind("direction", spot.topics) and not of_kind(
                "direction", context.anywhere | context.nearby
            )
            return bool(is_turned) and any(
                one.is_firm and one.quantity.node.symbol == quantity.node.symbol for one in inputs
            )

        def owners(one: Quantity) -> frozenset[str]:
            keys = " ".join(field.key.partition(".")[0] for field in one.node.fields)
            return frozenset(of_kind("part", self.vocabulary.topic_words.in_text(keys)))

        is_foreign = owners(quantity) and not owners(quantity) & (context.stated | context.nearby)
        return bool(is_foreign) and any(owners(one.quantity) & context.stated for one in inputs)

    def names_a_part(self, figure: Figure) -> bool:
        return bool(self.vocabulary.of_kind("part", self._context(figure).stated))

    def _context(self, figure: Figure) -> Context:
        symbol = self.spellings.read(figure.symbol)
        return context_of(figure, self.vocabulary, self.quantities.present_topics, symbol.topics, symbol.row)

    def _is_asserted(self, figure: Figure) -> bool:
        """Whether the name and the number surely belong together. In a sentence or a row of totals, they may not."""
        row = figure.label.partition(",")[0]
        if figure.form == "table" and " " not in row and "total" in self.vocabulary.role_words.in_text(row):
            return False
        if figure.column is None:
            return figure.form in ("equation", "table")
        return bool(
            self.vocabulary.topic_words.in_text(figure.column) or self.vocabulary.row_pattern.search(figure.column)
        )

    def _named(self, names: Iterable[str]) -> list[Quantity]:
        return list(dict.fromkeys(one for name in sorted(names) for one in self.quantities.named(name)))

    def _by_name(self, figure: Figure, symbol: Symbol, context: Context) -> list[Option]:
        phrased = self._named(self.vocabulary.phrases.in_text(figure.label))
        described = [*phrased, *self._named(self._titles.in_text(figure.label))]
        firm = {*self._named(one.name for one in symbol.meanings if one.is_firm and symbol.is_whole), *phrased}
        firm.update(one for one in described if " " in one.title.partition(",")[0])
        candidates = [one for one in self._named(one.name for one in symbol.meanings) if self._suits(figure, one)]
        if not candidates and not symbol.role:
            is_name = len(re.findall(r"[^\W\d]{3,}", figure.label)) <= _MOST_WORDS_IN_A_NAME and figure.unit
            candidates, firm = list(dict.fromkeys(described)), set(phrased if is_name else ())
        if symbol.is_limit or "limit" in self.vocabulary.role_words.in_text(figure.label):
            firm = {one for one in firm if not one.is_input}
        options: list[Option] = []
        for quantity in candidates:
            bonus = (quantity in described) + (spelling(quantity.node.symbol) == spelling(figure.symbol)) * 0.75
            for one in (quantity, *self.quantities.together(quantity)):
                options += self._option(figure, one, context, quantity in firm, bonus)
        options = self._as_results(figure, symbol, self._best_fitting(options, context))
        return options + [
            replace(whole, merit=piece.merit - 0.1)
            for piece in options
            for one in self.quantities.of_whole_joint(piece.quantity)
            for whole in self._option(figure, one, context, piece.is_firm)
        ]

    def _best_fitting(self, options: list[Option], context: Context) -> list[Option]:
        """Without those that the context rules out, or that another of the same symbol fits better."""
        fewest = min((one.fit.conflicts for one in options), default=0)
        parts = self.vocabulary.of_kind("part", context.stated | context.nearby)
        ranks = {
            one: (
                not self.quantities.is_used(one.quantity),
                one.fit.doubts,
                not any(parts & at.topics for at in one.spots),
            )
            for one in options
            if one.fit.conflicts == fewest
        }
        best = {one.quantity.node.symbol: ranks[one] for one in sorted(ranks, key=ranks.__getitem__, reverse=True)}
        return [one for one in ranks if ranks[one] == best[one.quantity.node.symbol]]

    def _as_results(self, figure: Figure, symbol: Symbol, options: list[Option]) -> list[Option]:
        """A section's last figure with a symbol is its result, and not a step that goes by the same symbol."""
        if figure in self._superseded or not any(one.is_firm for one in options):
            return options
        named = self.vocabulary.topic_words.in_text(figure.label) | symbol.topics

        def is_step(quantity: Quantity) -> bool:
            return not (quantity.is_input or quantity.node.is_parameter or self.quantities.own_topics(quantity) & named)

        return [one for one in options if one.is_firm or not is_step(one.quantity)]

    def _suits(self, figure: Figure, quantity: Quantity) -> bool:
        is_number = quantity.term is not None or quantity.node.role == "check" or quantity.node.kind.sort == "number"
        return is_number and (figure.unit is None or figure.unit.dimension == quantity.unit.dimension)

    def _option(
        self, figure: Figure, quantity: Quantity, context: Context, is_firm: bool, bonus: float = 0
    ) -> Iterator[Option]:
        """One, or none if the quantity has another dimension or no value."""
        if self._suits(figure, quantity) and (spots := self._in_rows(self.quantities.spots(quantity), context)):
            fits = {topics: context.fit(topics) for topics in {spot.topics for spot in spots}}
            spots = sorted(spots, key=lambda spot: fits[spot.topics].rank)
            best, is_firm = fits[spots[0].topics], is_firm and context.admits(spots[0].topics)
            own = len(self.quantities.own_topics(quantity) & context.stated)
            merit = (
                bonus + is_firm + best.matches + (own + best.hints - best.doubts) / 2 - (quantity.term is not None) / 8
            )
            yield Option(quantity, [one for one in spots if fits[one.topics][:2] == best[:2]], best, is_firm, merit)

    def _in_rows(self, spots: list[Spot], context: Context) -> list[Spot]:
        axes = [axis for axis in self.vocabulary.row_axes if spots and axis in spots[0].element]
        if not context.rows or not axes:
            return spots
        # Under "row 2, as part of a group", the group may start anywhere.
        if len(context.rows) == 1 and self.vocabulary.of_kind("group", context.stated | context.nearby):
            axes = axes[:1]
        return [one for one in spots if all(one.element[axis] in context.rows for axis in axes)]

    def _role(self, figure: Figure, symbol: Symbol, is_named: bool, has_operands: bool) -> str:
        """What a figure is to its check, where no name of a quantity says so."""
        words, has_symbol = self.vocabulary.role_words.in_text(figure.label), is_named and bool(symbol.meanings)
        if symbol.role:
            return symbol.role
        if not has_symbol and (figure.unit is None or figure.unit.dimension == NUMBER):
            formula = figure.symbol or "".join(figure.steps[:1])
            is_ratio = "/" in formula and ("Rd" in formula or (has_operands and not re.search("[A-Za-z]{2}", formula)))
            if is_ratio or "utilisation" in words:
                return "utilisation"
        roles = (
            role
            for ending, role in (("Rd", "resistance"), ("Ed", "demand"))
            if ending in figure.symbol or role in words
        )
        return "" if has_symbol else next(roles, "")

    def _by_role(
        self, figure: Figure, role: str, context: Context, operands: Collection[Quantity], recent: Collection[Quantity]
    ) -> list[Option]:
        """As a figure of the checks that its context, its operands or the figures before it point to."""
        quantities = self.quantities
        of_check = {"utilisation": quantities.utilisations, "resistance": quantities.resistances}.get(
            role, quantities.demands
        )
        checks = [check for check in quantities.checks if any(self._suits(figure, one) for one in of_check(check))]
        fits = [self._check_fit(check, context) for check in checks]
        best = min((fit.rank[:3] for fit in fits), default=None)
        options = []
        for check, fit in zip(checks, fits, strict=True):
            is_worked = any(one in operands for one in quantities.resistances(check))
            is_next = not any(fit[:2]) and any(one in recent for one in quantities.resistances(check))
            is_headed = not fit.conflicts and fit.rank[:3] == best and bool(fit.matches or len(checks) == 1)
            applies = check.status != "not_applicable"
            # A ratio comes after its resistance, but one resistance after another may be of a new check.
            is_firm = applies and not any(fit[:2]) and (is_worked or is_headed or role == "utilisation")
            merit = 3 * is_worked + 2 * applies + is_next + fit.matches + fit.hints / 2
            for quantity in of_check(check) if is_worked or is_next or is_headed else ():
                is_own = quantity.node is check.node and (quantity.resists or quantity.term is None)
                found = (
                    one for one in self._option(figure, quantity, context, True) if one.fit.conflicts <= fit.conflicts
                )
                options += [replace(one, is_firm=is_firm, merit=merit + is_own / 2) for one in found]
        # The greatest of all may close any section.
        if role == "utilisation" and (not options or "limit" in self.vocabulary.role_words.in_text(figure.label)):
            overall = (of_check(check)[0] for check in checks if check.id == quantities.result.governing)
            options += (one for quantity in overall for one in self._option(figure, quantity, context, False))
        return options

    def _check_fit(self, check: CheckResult, context: Context) -> Fit:
        quantity = self.quantities.utilisations(check)[0]
        some = {spot.topics for spot in self.quantities.spots(quantity)} or {self.quantities.topics(quantity)}
        return min(map(context.fit, some), key=lambda fit: fit.rank)
