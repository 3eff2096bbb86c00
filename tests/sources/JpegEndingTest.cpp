#include "core/base/Files.h"
#include "core/decode/PageReader.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"

#include <QScopeGuard>

namespace recto::test {

class JpegEndingTest : public QObject
{
    Q_OBJECT

    Master convert(const QByteArray &jpeg, MasterFormat format = MasterFormat::Htj2kLossless)
    {
        const QString path = m_desk.path(QString("%1.jpg").arg(++m_count));
        writeFile(path, jpeg);
        return m_desk.masterOf(path, inFormat(format));
    }

    static void addCodings()
    {
        const VImage photo = photograph({200, 120}, 1, 10);
        const VImage inks =
            photo.icc_transform("cmyk", VImage::option()->set("input_profile", "srgb"));
        QTest::addColumn<QByteArray>("jpeg");
        QTest::newRow("baseline") << encoded(photo, ".jpg");
        QTest::newRow("progressive") << encoded(photo, ".jpg[interlace]");
        QTest::newRow("restarts") << encoded(photo, ".jpg[restart_interval=2]");
        QTest::newRow("grey") << encoded(photo[0], ".jpg");
        QTest::newRow("CMYK") << encoded(inks, ".jpg[strip]");
    }

private Q_SLOTS:
    void aJpegThatLacksOnlyItsEndIsWhole_data() { addCodings(); }

    void aJpegThatLacksOnlyItsEndIsWhole()
    {
        QFETCH(QByteArray, jpeg);
        const QImage expected = pixelsOfFile(convert(jpeg).file);
        for (const QByteArray &file : {jpeg.chopped(2), jpeg.chopped(1), jpeg + "a trailer"}) {
            const Master master = convert(file);
            QCOMPARE(pixelsOfFile(master.file), expected);
            QCOMPARE(master.warnings, QStringList());
        }
    }

    void aJpegThatLacksMoreIsRefused_data() { addCodings(); }

    void aJpegThatLacksMoreIsRefused()
    {
        QFETCH(QByteArray, jpeg);
        for (const QByteArray &file : {jpeg.chopped(8), jpeg.left(jpeg.lastIndexOf("\xff\xda"))})
            VERIFY_CONTAINS(errorOf([&] { convert(file); }), "Cannot decode");
    }

    /// Whether libvips reports it depends on which of its threads ends first.
    void aFailureInTheLastRowsIsNeverLost()
    {
        const QString path = m_desk.path("short.jpg");
        writeFile(path, encoded(photograph({200, 120}, 1, 10), ".jpg[strip]").chopped(8));
        const PageRequest request{path, stampOf(QFileInfo(path))};
        const int threads = vips_concurrency_get();
        const auto restore = qScopeGuard([threads] { vips_concurrency_set(threads); });
        vips_concurrency_set(16);
        for (int round = 0; round < 500; ++round)
            VERIFY_CONTAINS(errorOf([&] { PageReader().read(request, {}); }), "Cannot decode");
    }

    void aKeptJpegGetsItsEnd()
    {
        const QByteArray jpeg = encoded(photograph({200, 120}), ".jpg[strip]");
        QCOMPARE(readFile(convert(jpeg.chopped(2), MasterFormat::Jpeg).file), jpeg);
    }

    void aJpegWhoseLossIsHiddenHasAWarning()
    {
        const QByteArray jpeg = encoded(photograph({200, 120}, 1, 10), ".jpg[strip]");
        const QByteArray half = jpeg.left(jpeg.size() / 2);
        VERIFY_CONTAINS(convert(half + QByteArray(100'000, 0)).warnings.join(' '), "cut short");
        VERIFY_CONTAINS(convert(half + "\xff\xd9").warnings.join(' '), "premature end");
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(JpegEndingTest)

} // namespace recto::test

#include "JpegEndingTest.moc"
