#include "core/base/Files.h"
#include "core/convert/Checks.h"
#include "core/imaging/Resample.h"
#include "core/imaging/Transform.h"
#include "tests/support/Books.h"
#include "tests/support/Images.h"
#include "tests/support/Scans.h"
#include "tests/support/Suite.h"

#include <QPainter>

namespace recto::test {

class PreparingTest : public QObject
{
    Q_OBJECT

    Run recto(const QStringList &arguments) const
    {
        return m_desk->recto(arguments + QStringList("--json"));
    }
    Run add(const QStringList &options = {}) const
    {
        return recto(QStringList{"add", "book", "--format", "htj2k-lossless"} + options);
    }
    Run edit(const QStringList &options) const
    {
        return recto(QStringList{"edit", "book"} + options);
    }
    void scan(const QString &name, const QImage &image) const
    {
        saveScan(image, m_desk->path("book/" + name));
    }

    static QImage pixelsIn(const Run &run, int index = 0)
    {
        return pixelsOfFile(run.assets().at(index)["file"].toString())
            .convertToFormat(QImage::Format_RGB32);
    }

    static QRect cropIn(const Run &run, int index = 0)
    {
        const QJsonValue crop = run.assets().at(index)["crop"];
        return {crop[0].toInt(), crop[1].toInt(), crop[2].toInt(), crop[3].toInt()};
    }

    static bool isWithin(const QRect &rect, const QRect &outer, int slack)
    {
        return outer.adjusted(-2, -2, 2, 2).contains(rect) &&
               rect.contains(outer.adjusted(slack, slack, -slack, -slack));
    }

    QString problems() const
    {
        QStringList found;
        for (const QJsonValue problem :
             recto({"check"}).json().value("items")[0]["problems"].toArray()) {
            if (problem["kind"] != "odd-size")
                found.append(problem["asset"].toString().right(1) + ' ' +
                             problem["kind"].toString());
        }
        return found.join(", ");
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void aCropOrASplitKeepsThePixelsExactly()
    {
        const QImage source =
            toQImage(photograph({301, 200})).convertToFormat(QImage::Format_RGB32);
        scan("1.png", source);
        const Run cropped = add({"--crop", "10,20,250,150"});
        QCOMPARE(pixelsIn(cropped), source.copy(10, 20, 250, 150));
        QCOMPARE(add({"--crop", "10,20,250,150"}).out, cropped.out);
        QCOMPARE(cropIn(edit({"--crop", "5,5,200,100"})), QRect(15, 25, 200, 100));

        const Run turned = edit({"--rotate", "90"});
        QCOMPARE(cropIn(turned), QRect(75, 15, 100, 200));
        QCOMPARE(pixelsIn(turned),
                 source.copy(15, 25, 200, 100).transformed(QTransform().rotate(90)));

        const Run halves = edit({"--rotate", "270", "--crop", "none", "--split", "0.4"});
        QCOMPARE(pixelsIn(halves, 0), source.copy(0, 0, 120, 200));
        QCOMPARE(pixelsIn(halves, 1), source.copy(120, 0, 181, 200));
        QCOMPARE(pixelsIn(edit({"--split", "none"})), source);
        for (const QStringList &wrong : {QStringList{"--crop", "400,0,5,5"},
                                         {"--crop", "1,2,3"},
                                         {"--split", "1.5"},
                                         {"--straighten", "nan"},
                                         {"--redact", "0,900,5,5"},
                                         {"--margin", "2"}})
            QCOMPARE(edit(wrong).status, 2);
    }

    void straighteningTakesPixelsAndWordsTheSameWay()
    {
        QImage source(401, 300, QImage::Format_RGB32);
        source.fill(QColor(230, 220, 200));
        QPainter(&source).fillRect(330, 40, 20, 20, Qt::black);
        scan("1.png", source);
        const QImage pixels = pixelsIn(add({"--straighten", "4.5"}));
        QPointF middle;
        double weight = 0;
        for (int y = 0; y < pixels.height(); ++y) {
            for (int x = 0; x < pixels.width(); ++x) {
                const int darkness = 230 - qRed(pixels.pixel(x, y));
                middle += QPointF(x + 0.5, y + 0.5) * darkness;
                weight += darkness;
            }
        }
        const QPointF expected =
            uprightMapping({.slant = 4.5}, source.size()).map(QPointF(340, 50));
        QVERIFY(expected.y() > 60);
        QVERIFY(QLineF(middle / weight, expected).length() < 0.1);
        QCOMPARE(pixels.pixel(0, 0), qRgb(230, 220, 200));
        const PageText words = Transform({.slant = 4.5}, source.size())
                                   .applyTo(PageText{{{"dot", {330, 40, 20, 20}}}});
        QVERIFY(QLineF(QRectF(words[0][0].box).center(), expected).length() < 1);
    }

    void resamplingAgreesWithLibvips()
    {
        startVips();
        const auto noise = [](int seed) {
            return VImage::gaussnoise(333, 257,
                                      VImage::option()->set("seed", seed)->set("sigma", 80.0))
                .cast(VIPS_FORMAT_UCHAR);
        };
        for (const VImage &source : {noise(1), VImage::bandjoin({noise(1), noise(2), noise(3)})}) {
            const QTransform mapping = QTransform::fromTranslate(-20.3, 31.8).rotate(-7);
            const std::vector<double> background(source.bands(), 200);
            // libvips counts from the middle of the first pixel, and the mapping from its corner.
            const QPointF origin = mapping.map(QPointF(0.5, 0.5)) - QPointF(0.5, 0.5);
            const VImage theirs = source.affine(
                {mapping.m11(), mapping.m21(), mapping.m12(), mapping.m22()},
                VImage::option()
                    ->set("interpolate", vips::VInterpolate::new_from_name("bicubic"))
                    ->set("odx", origin.x())
                    ->set("ody", origin.y())
                    ->set("oarea", std::vector<int>{0, 0, source.width(), source.height()}));
            const VImage ours = resampled(source, mapping, background);
            const VImage difference = (ours - theirs).abs().crop(40, 50, 240, 180);
            QVERIFY(difference.avg() < 1);
            QVERIFY(difference.max() < 8);
            QCOMPARE(ours.getpoint(0, 0), background);
            QCOMPARE(ours.getpoint(332, 256), background);
        }
    }

    void fewLinesOfLargeLettersAreStraightened()
    {
        const QImage large =
            printedPage(1)
                .copy(100, 200, 330, 500)
                .scaled(1320, 2000, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        scan("1.png", onGround(large, {1600, 2200}, {140, 100}, 2.4));
        QVERIFY(std::abs(add({"--straighten", "auto"}).assets().at(0)["slant"].toDouble() + 2.4) <
                0.2);
    }

    void halvesHaveTheirOwnIdsLabelsAndCanvasesAndOutlastRereading()
    {
        saveScans(*m_desk, "book", {"1v-2r.png", "x.png"});
        const Run first = add({"--split", "0.5", "--id", "{file}"});
        QCOMPARE(column(first.assets(), "id"), QStringList({"1v-2ra", "1v-2rb", "xa", "xb"}));
        QCOMPARE(column(first.assets(), "label"), QStringList({"1v", "2r", "xa", "xb"}));
        QCOMPARE(add({"--split", "0.5"}).out, first.out);
        const QStringList canvases = column(manifestIn(*m_desk, "book")["items"].toArray(), "id");
        QCOMPARE(QSet(canvases.begin(), canvases.end()).size(), 4);

        save(quarters({50, 60}), m_desk->path("book/m.png"));
        save(quarters({60, 60}), m_desk->path("book/x.png"));
        QCOMPARE(column(add().assets(), "width"), QStringList({"20", "20", "50", "30", "30"}));
        QCOMPARE(column(manifestIn(*m_desk, "book")["items"].toArray(), "id").mid(3),
                 canvases.mid(2));
        edit({"--pages", "5", "--leave-out"});
        QCOMPARE(column(edit({"--split", "none"}).assets(), "label"), QStringList({"1v-2r", "m"}));
    }

    void theLeafAndItsSlantAreFound()
    {
        QImage withChart = onGround(printedPage(1), {1400, 1700}, {100, 200});
        QPainter(&withChart).fillRect(1150, 300, 140, 700, QColor(220, 200, 90));
        scan("1.png", withChart);
        scan("2.jpg", onGround(printedPage(2), {2800, 1700}, {950, 200}, 3.2));
        scan("3.png", onGround(printedPage(3), {1400, 1700}, {250, 200}, -4.6, Qt::white));
        scan("4.png", printedPage(4));
        const Run run = add({"--crop", "auto", "--straighten", "auto"});
        QVERIFY(isWithin(cropIn(run, 0), {100, 200, 900, 1300}, 25));
        QVERIFY(isWithin(cropIn(run, 1), {950, 200, 900, 1300}, 25));
        QVERIFY(isWithin(cropIn(run, 2), {250, 200, 900, 1300}, 25));
        QVERIFY(std::abs(run.assets().at(1)["slant"].toDouble() + 3.2) < 0.1);
        QVERIFY(std::abs(run.assets().at(2)["slant"].toDouble() - 4.6) < 0.1);
        QCOMPARE(pixelsIn(run, 3), printedPage(4));
        VERIFY_CONTAINS(run.err, "Left whole");

        edit({"--pages", "1", "--crop", "0,0,300,300"});
        edit({"--pages", "3", "--crop", "none"});
        const Run again = edit({"--crop", "auto", "--margin", "3"});
        QCOMPARE(cropIn(again, 0).size(), QSize(300, 300));
        QVERIFY(
            isWithin(cropIn(again, 1), QRect(950, 200, 900, 1300).adjusted(-34, -34, 34, 34), 14));
        QVERIFY(!cropIn(again, 2).isValid());
    }

    void whatIsNoLeafOnAGroundStaysWhole()
    {
        QImage plate(900, 1300, QImage::Format_RGB32);
        plate.fill(Qt::white);
        QImage night = toQImage(photograph({900, 1300}) * 0.4);
        {
            QPainter painter(&plate);
            painter.drawImage(150, 150, toQImage(photograph({600, 700})));
            painter.drawImage(QPoint(0, 950), printedPage(1), QRect(0, 100, 900, 110));
        }
        {
            QPainter painter(&night);
            painter.setBrush(Qt::white);
            painter.drawEllipse(150, 300, 600, 700);
        }
        scan("1.png", plate);
        scan("2.png", night);
        const Run run = add({"--crop", "auto", "--straighten", "auto", "--split", "auto"});
        QCOMPARE(run.assets().size(), 2);
        QCOMPARE(pixelsIn(run, 0), plate);
        QCOMPARE(pixelsIn(run, 1), night.convertToFormat(QImage::Format_RGB32));
    }

    void openingsAreSplitInTheirReadingOrderAndFoldOutsAreNot()
    {
        scan("1.png", onGround(openingOf(printedPage(1), printedPage(2, {1000, 1300})),
                               {2300, 1500}, {150, 100}, 1));
        QImage foldOut = printedPage(3, {1900, 1300});
        QPainter(&foldOut).fillRect(948, 0, 4, 1300, QColor(0, 0, 0, 60));
        scan("2.png", onGround(foldOut, {2300, 1500}, {150, 100}));
        m_desk->add(m_desk->path("book"), [](Item &each) {
            each.encoding.format = MasterFormat::Jpeg;
            each.description.viewingDirection = "right-to-left";
        });
        const Run run = edit({"--split", "auto", "--crop", "auto", "--straighten", "auto"});
        QCOMPARE(column(run.assets(), "label"), QStringList({"1a", "1b", "2"}));
        QVERIFY(isWithin(cropIn(run, 0), {1042, 100, 1008, 1300}, 25));
        QVERIFY(isWithin(cropIn(run, 1), {150, 100, 908, 1300}, 25));
        QCOMPARE(edit({"--split", "auto"}).assets(), run.assets());
    }

    void checksFindWhatAPlainAddDoesNotLookFor()
    {
        scan("1.png", onGround(printedPage(1), {1100, 1500}, {100, 100}, 0.3));
        scan("2.png", onGround(printedPage(2), {1100, 1500}, {100, 100}, 2.5));
        scan("3.png", openingOf(printedPage(3), printedPage(4)));
        scan("4.png", printedPage(5).transformed(QTransform().rotate(90)));
        scan("5.jpg", onGround(printedPage(1), {1200, 1500}, {180, 60}, -0.6)
                          .scaledToWidth(1000, Qt::SmoothTransformation));
        recto({"add", "book", "--format", "jpeg"});
        QVERIFY(m_desk->workspace().items().first().stageResults.isEmpty());
        QCOMPARE(problems(), "2 slanted, 3 two-pages, 4 sideways, 5 second-scan");

        const Item item = m_desk->workspace().items().first();
        const Item mended = m_desk->edit(item.key, [](Item &each) {
            for (const Finding &finding : checkPreparation(each))
                applyRemedy(each, finding);
        });
        QCOMPARE(problems(), "");
        QCOMPARE(labelsIn(mended), "1 2 3a 3b 4");
        QCOMPARE(mended.pages[4].rotation, 270);
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(PreparingTest)

} // namespace recto::test

#include "PreparingTest.moc"
