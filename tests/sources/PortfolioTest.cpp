#include "core/base/Files.h"
#include "core/sources/Discovery.h"
#include "core/sources/Import.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

namespace recto::test {

class PortfolioTest : public QObject
{
    Q_OBJECT

    using Files = QList<std::pair<QByteArray, QByteArray>>;

    QString saveHolding(const QString &name, const Files &files,
                        const QByteArray &mark = "/Collection << /View /D >>")
    {
        PdfMaker pdf;
        pdf.page({72, 72}, {});
        QByteArray names;
        for (const auto &[fileName, bytes] : files) {
            const QByteArray stream = pdf.stream("/Type /EmbeddedFile", bytes);
            names += '(' + QByteArray::number(names.size()).rightJustified(4, '0') + ") " +
                     pdf.object("<< /Type /Filespec /F (" + fileName + ") /EF << /F " + stream +
                                " >> >>") +
                     ' ';
        }
        return pdf.save(m_desk->path(name),
                        mark + " /Names << /EmbeddedFiles << /Names [" + names + "] >> >>");
    }

    QByteArray pdfOf(int pages) { return readFile(savePlainPdf(m_desk->path("part.pdf"), pages)); }

    /// Each item as its id and its number of pages.
    QStringList add(const QString &path, const QString &password = {})
    {
        const ImportReport report = importPath(m_desk->workspace(), path, {password});
        m_notices = report.remarks.join('\n');
        QStringList items;
        for (const ImportOutcome &outcome : report.outcomes) {
            items.append(outcome.item.id + ':' + QString::number(outcome.item.pages.size()));
            m_notices += outcome.item.warnings.join('\n') + outcome.error;
        }
        return items;
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void itsDocumentsAreAddedAndTheRestIsNamed()
    {
        const QString path = saveHolding("case.pdf", {{"letter.pdf", pdfOf(2)},
                                                      {"../../letter.pdf", pdfOf(3)},
                                                      {"photo.png", pngOfWidth(20)},
                                                      {"torn.pdf", "%PDF-1.4"},
                                                      {"notes.docx", "x"}});
        for (int time = 0; time < 2; ++time) {
            QCOMPARE(add(path), QStringList({"case:1", "letter:2", "letter-2:3", ":0"}));
            for (const QString &notice : {QString("its cover is skipped"), QString("notes.docx"),
                                          path + "/torn.pdf is damaged"})
                VERIFY_CONTAINS(m_notices, notice);
        }
        const Item letter = m_desk->edit(*m_desk->workspace().itemWithId("letter"), [](Item &) {});
        QCOMPARE(m_desk->workspace().pagesWithText(letter.key, "page 2").size(), 1);
    }

    void oneInAZipOrInAnotherOrWithAPasswordIsOpenedToo()
    {
        const QString inner = saveHolding("inner.pdf", {{"letter.pdf", pdfOf(2)}});
        const QString outer = saveHolding("outer.pdf", {{"inner.pdf", readFile(inner)}});
        const QString zip = saveZip(m_desk->path("all.zip"), {{"outer.pdf", readFile(outer)}});
        for (int time = 0; time < 2; ++time) {
            QCOMPARE(add(zip), QStringList{"letter:2"});
            QVERIFY(!m_notices.contains("no longer") && !m_notices.contains("scratch"));
        }
        encryptPdf(inner, "secret");
        QCOMPARE(importPath(m_desk->workspace(), inner, {}).outcomes.first().kind,
                 ImportOutcome::Kind::NeedsPassword);
        QCOMPARE(add(inner, "secret"), QStringList{"letter-2:2"});
    }

    void aCoverThatIsAnItemStaysOne()
    {
        const QString path = saveHolding("case.pdf", {{"letter.pdf", pdfOf(2)}});
        Item cover = planFile(path, {});
        VERIFY_CONTAINS(cover.warnings.join(' '), "only the cover of a portfolio");
        cover.origin = path;
        cover = m_desk->workspace().add(cover).value();
        QCOMPARE(add(path), QStringList({"case:1", "letter:2"}));
        QCOMPARE(m_desk->workspace().item(cover.key)->pages, cover.pages);
    }

    void anyOtherPdfNamesItsAttachments()
    {
        QCOMPARE(add(saveHolding("report.pdf", {{"annex.pdf", pdfOf(2)}}, {})),
                 QStringList{"report:1"});
        QCOMPARE(m_notices, "Skipped the files that are attached to report.pdf: annex.pdf");
    }

private:
    std::unique_ptr<Desk> m_desk;
    QString m_notices;
};

RECTO_SUITE(PortfolioTest)

} // namespace recto::test

#include "PortfolioTest.moc"
