"""etrier explain"""

from typing import Annotated

import typer

from etrier.cli.common import LangOption, Language, ModelFile, RulesOption, emit, reporting


def explain(
    file: ModelFile,
    element: Annotated[str, typer.Argument(help="An element's id, or `building`.")],
    rule: Annotated[str, typer.Argument(help="The id of a rule or of a quantity.")],
    lang: LangOption = Language.en,
    rules: RulesOption = None,
    json: Annotated[bool, typer.Option("--json", help="Print the trace as JSON.")] = False,
) -> None:
    """Print one calculation, in symbols and then in values."""
    from etrier import pipeline
    from etrier.reports.formats import as_json
    from etrier.reports.worked import worked

    with reporting(lang):
        trace = pipeline.check(file, rules or ()).trace(element, rule, lang.lang)
        emit(as_json(trace) if json else worked(trace, lang.lang).encode(), None)
