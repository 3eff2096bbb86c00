#include "core/ocr/OcrModels.h"
#include "tests/support/Faults.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"

namespace recto::test {

class OcrFailureTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aMissingModelNamesOnlyARealPackage_data()
    {
        QTest::addColumn<QString>("hint");
        QTest::newRow("Fraktur") << "package tesseract-ocr-script-frak.";
        QTest::newRow("Canadian_Aboriginal") << "package tesseract-ocr-script-cans.";
        QTest::newRow("HanS_vert") << "package tesseract-ocr-script-hans-vert.";
        QTest::newRow("chi_tra_vert") << "package tesseract-ocr-chi-tra-vert.";
        QTest::newRow("script/Latin") << "“Latin” is in the package tesseract-ocr-script-latn.";
        QTest::newRow("chi-sim") << "“chi_sim” is in the package tesseract-ocr-chi-sim.";
        QTest::newRow("deu_latf") << "“frk” is in the package tesseract-ocr-frk.";
        QTest::newRow("ger") << "nor in Debian's packages";
        QTest::newRow("zul") << "nor in Debian's packages";
    }

    void aMissingModelNamesOnlyARealPackage()
    {
        QFETCH(QString, hint);
        const Desk desk;
        qputenv("TESSDATA_PREFIX", desk.path("none").toUtf8());
        const QString error = errorOf([] { ocrModelsNamed(QTest::currentDataTag()); });
        qunsetenv("TESSDATA_PREFIX");
        VERIFY_CONTAINS(error, hint);
    }

    void aResultThatCannotBeStoredNamesTheCause_data()
    {
        QTest::addColumn<int>("statusWithRoom");
        QTest::addColumn<int>("room");
        QTest::newRow("edit a --ocr eng") << 0 << 100'001;
        QTest::newRow("check") << 1 << 60'001; // Such small pages are a problem.
    }

    void aResultThatCannotBeStoredNamesTheCause()
    {
        QFETCH(int, statusWithRoom);
        QFETCH(int, room);
        const QStringList call = QString(QTest::currentDataTag()).split(' ');
        const Desk desk;
        for (int page = 1; page <= 12; ++page)
            save(photograph({120, 160}, page, 10), desk.path(QString("a/%1.png").arg(page)));
        desk.recto({"add", "a"});
        // The database's log takes the edit and the first pages' results.
        const Run run = runPrepared(desk, call, limitingFileSize(room));
        QCOMPARE(run.err.count("File too large"), 1);
        QVERIFY2(!run.err.contains("Another program"), qPrintable(run.err));
        QCOMPARE(run.status, 1);

        const Run again = desk.recto(call);
        QCOMPARE(again.status, statusWithRoom);
        QVERIFY(!again.err.contains("File too large"));
    }
};

RECTO_SUITE(OcrFailureTest)

} // namespace recto::test

#include "OcrFailureTest.moc"
