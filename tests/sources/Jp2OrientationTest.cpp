#include "core/base/Files.h"
#include "core/imaging/Codestream.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"
#include "tests/support/TiffMaker.h"

#include <tiff.h>

namespace recto::test {

class Jp2OrientationTest : public QObject
{
    Q_OBJECT

    static QByteArray uuidBox(const QByteArray &content)
    {
        return codestream::bytesOf(quint32(content.size() + 8)) + "uuid" + content;
    }

    static QByteArray exifBox(int tag, const QByteArray &prefix = {})
    {
        TagWriter writer(tag % 2 == 0);
        writer.directory({{TIFFTAG_ORIENTATION, TagWriter::Type::Short, {double(tag)}}});
        return uuidBox("JpgTiffExif->JP2" + prefix + writer.bytes());
    }

    static QByteArray xmpBox(const QByteArray &description)
    {
        return uuidBox(QByteArray::fromHex("be7acfcb97a942e89c71999491e3afac") +
                       "<x:xmpmeta><rdf:RDF>" + description + "</rdf:RDF></x:xmpmeta>");
    }

    /// With these boxes before and after the codestream.
    QImage converted(const QByteArray &before, const QByteArray &after = {})
    {
        QByteArray file = encoded(quarters({64, 32}), ".jp2[lossless]");
        const QString path = m_desk.path(QString("%1.jp2").arg(++m_count));
        writeFile(path, file.insert(file.indexOf("jp2c") - 4, before) + after);
        return pixelsOfFile(m_desk.masterOf(path, inFormat(MasterFormat::Htj2kLossless)).file);
    }

private Q_SLOTS:
    void allEightOrientationsAreApplied()
    {
        const QStringList expected{"RGBY", "GRYB", "BYRG", "YBGR", "RYBG", "YRGB", "BGRY", "GBYR"};
        for (int tag = 1; tag <= 8; ++tag) {
            const QImage image = converted(exifBox(tag));
            QCOMPARE(image.size(), tag < 5 ? QSize(64, 32) : QSize(32, 64));
            QCOMPARE(cornersOf(image), expected[tag - 1]);
        }
    }

    void itIsFoundWhereverProgramsPutIt()
    {
        const QByteArray attribute = xmpBox("<rdf:Description tiff:Orientation='6'/>");
        QCOMPARE(cornersOf(converted(exifBox(6, QByteArray("Exif\0\0", 6)))), "YRGB");
        QCOMPARE(cornersOf(converted({}, exifBox(6))), "YRGB");
        QCOMPARE(cornersOf(converted(attribute)), "YRGB");
        QCOMPARE(cornersOf(converted(xmpBox("<tiff:Orientation>6</tiff:Orientation>"))), "YRGB");
        QCOMPARE(cornersOf(converted(attribute + exifBox(1))), "RGBY");
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(Jp2OrientationTest)

} // namespace recto::test

#include "Jp2OrientationTest.moc"
