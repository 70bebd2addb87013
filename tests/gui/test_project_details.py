from pypdf import PdfReader

from matload.jobs.job_file import open_job


def test_the_details_and_the_examples_reach_the_exported_sheet(start, tmp_path):
    user = start(language="en")
    user.pick("product", "Timber")
    job = user.tab("Job")
    for key, text in {"checker": "M. Roy", "licence": "123456", "revision": "B"}.items():
        user.type_in(job.project.editors[key], text)
    job.project.remarks.setPlainText("Dry; sound.\nKeep off the ditch.")
    with user.answering(tmp_path / "job.pdf"):
        user.click(job.buttons["export"])
    assert job.project.remarks.text() == "Dry; sound.\nKeep off the ditch."
    saved = open_job(tmp_path / "job.pdf")
    assert (saved.project.checker, saved.project.remarks[:11]) == ("M. Roy", "Dry; sound.")
    assert saved.cases[0].starters == user.document.case.starters != frozenset()
    assert "confirmed" in PdfReader(tmp_path / "job.pdf").pages[0].extract_text()
