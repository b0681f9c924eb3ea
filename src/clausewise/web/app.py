"""The routes. A request holds a design and nothing else: no file path and no rule is ever taken from it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field

from clausewise import __version__
from clausewise.documents import parse_document, read_document
from clausewise.errors import Fault, InputError
from clausewise.report.sheets import files
from clausewise.report.sheets.html import STYLE, block_html
from clausewise.report.sheets.sheet import comparison_blocks
from clausewise.report.yaml_text import design_text
from clausewise.rulebook.folders import Folders
from clausewise.studies.audit.claims import read_claims
from clausewise.studies.audit.judging import Audit
from clausewise.web import views
from clausewise.web.guard import Guard
from clausewise.web.pastes import Paste, cases_of, cases_without_force, pasted
from clausewise.web.workbench import Workbench

Json = dict[str, Any]


class DesignRequest(BaseModel):
    design: Json = Field(description="A design, with the keys of a design file. Its annex must be a code.")


class ExplainRequest(DesignRequest):
    symbol: str = Field(max_length=200)


class SheetRequest(DesignRequest):
    format: Literal["html", "pdf"] = "html"
    date: str | None = None


class PasteRequest(DesignRequest, Paste):
    pass


class TextRequest(BaseModel):
    text: str = Field(description="The text of a design file.")


def _faults(faults: Sequence[Fault]) -> JSONResponse:
    found = [{"key": one.key, "message": one.message, "fix": one.fix, "text": str(one)} for one in faults]
    # A request can hold half a surrogate pair, which could not be sent back.
    found = [{key: text.encode(errors="replace").decode() for key, text in one.items()} for one in found]
    return JSONResponse({"faults": found}, 422)


def _add_results(app: FastAPI, bench: Workbench) -> None:
    @app.post("/api/check")
    def check(request: DesignRequest) -> Json:
        """The result, as `clausewise check --format json` gives it."""
        with bench.document(request.design) as document:
            return bench.result(document).to_dict()

    @app.post("/api/explain")
    def explain(request: ExplainRequest) -> Json:
        """The derivation of one value or check, as a tree."""
        with bench.document(request.design) as document:
            return bench.result(document).explain(request.symbol).to_dict()

    @app.post("/api/compare")
    def compare(request: DesignRequest) -> Json:
        """The design under every annex."""
        with bench.document(request.design) as document:
            return bench.comparison(document).to_dict()

    @app.post("/api/audit")
    def audit(request: DesignRequest) -> Json:
        """The design's claims, judged."""
        with bench.document(request.design) as document:
            result = bench.result(document)
            return Audit(result, read_claims(result)).to_dict()

    @app.post("/api/sheet", response_class=Response)
    def sheet(request: SheetRequest) -> Response:
        """The calculation sheet, as HTML or PDF."""
        with bench.document(request.design) as document:
            content = files.sheet_bytes(files.audit_if_claimed(bench.result(document)), request.format, request.date)
        return Response(content, media_type="application/pdf" if request.format == "pdf" else "text/html")


def _add_page(app: FastAPI, bench: Workbench) -> None:
    @app.get("/api/catalogue")
    def catalogue() -> Json:
        """Each type's starter design, the examples and the annexes."""
        return bench.catalogue()

    @app.post("/api/form")
    def form(request: DesignRequest) -> Json:
        """The keys of the design's type under its annex, with their units, defaults and choices."""
        with bench.document(request.design) as document:
            return views.form(bench.model(document))

    @app.post("/api/read")
    def read(request: TextRequest) -> Json:
        """A design file's text as a design."""
        return {"design": parse_document(request.text, "the file").data}

    @app.post("/api/write")
    def write(request: DesignRequest) -> Json:
        """A design as YAML."""
        return {"text": design_text(read_document(request.design).data)}

    @app.post("/api/paste")
    def paste(request: PasteRequest) -> Json:
        """The design's load cases after a paste from a spreadsheet, or a question about it."""
        with bench.document(request.design) as document:
            text = request.text.encode(errors="replace").decode()
            return pasted(bench.model(document), cases_of(document), request.model_copy(update={"text": text}))

    @app.post("/api/view/{part}")
    def view(
        part: Literal["overview", "working", "annexes", "audit"], request: DesignRequest, symbol: str = ""
    ) -> Json:
        """A part of the page, ready to show. Its form may change with the page."""
        with bench.document(request.design) as document:
            if faults := list(cases_without_force(bench.model(document), cases_of(document))):
                raise InputError(*faults)
            if part == "annexes":
                return {"html": "".join(map(block_html, comparison_blocks(bench.comparison(document))))}
            result = bench.result(document)
            if part == "audit":
                return views.findings(Audit(result, read_claims(result)))
            return views.overview(result) if part == "overview" else views.derivation(result, symbol)

    @app.get("/sheet.css", include_in_schema=False)
    def style() -> Response:
        return Response(STYLE.read_bytes(), media_type="text/css")

    app.mount("/", StaticFiles(directory=Path(__file__).with_name("static"), html=True))


def create_app(rules: Folders = (), annexes: Sequence[str] = ()) -> FastAPI:
    # FastAPI's own documentation pages load scripts from the internet, so only /openapi.json is served.
    app = FastAPI(title="clausewise", version=__version__, docs_url=None, redoc_url=None)
    app.add_middleware(Guard)

    @app.exception_handler(InputError)
    def bad_input(request: Request, error: InputError) -> JSONResponse:
        return _faults(error.faults)

    @app.exception_handler(RequestValidationError)
    def bad_request(request: Request, error: RequestValidationError) -> JSONResponse:
        fix = "/openapi.json describes each request."
        return _faults([Fault(f"{one['msg']}.", fix, ".".join(map(str, one["loc"]))) for one in error.errors()])

    bench = Workbench(rules, annexes)
    _add_results(app, bench)
    _add_page(app, bench)
    return app
