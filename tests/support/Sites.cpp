#include "tests/support/Sites.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/site/Tiles.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Window.h"

#include <QRegularExpression>
#include <QStandardPaths>
#include <QTcpSocket>

namespace recto::test {
namespace {

/// Where two pictures of one size differ clearly.
QRect areaOfChange(const QImage &before, const QImage &after)
{
    QRect area;
    for (int y = 0; y < before.height(); ++y) {
        for (int x = 0; x < before.width(); ++x) {
            if (std::abs(qGray(before.pixel(x, y)) - qGray(after.pixel(x, y))) > 12)
                area |= QRect(x, y, 1, 1);
        }
    }
    return area;
}

} // namespace

SshServer::SshServer(const QStringList &settings)
    : m_port(freePorts())
{
    m_process.start(RECTO_TESTS_DIR "/support/ssh-server.sh",
                    QStringList{m_folder.path(), QString::number(m_port)} + settings);
    m_fingerprint = firstLineOf(m_process);
    waitUntil("sshd", [this] {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, m_port);
        return socket.waitForConnected();
    });
}

SshServer::~SshServer()
{
    m_process.terminate();
    m_process.waitForFinished();
}

QString SshServer::password() const
{
    return readFile(path("password"));
}

QString SshServer::location() const
{
    return QString("sftp://curator@127.0.0.1:%1/~/www").arg(m_port);
}

QString saveBookWithChapters(const QString &path)
{
    PdfMaker pdf;
    const QByteArray quarters = quartersContent({0, 0, 144, 180});
    const QByteArray first =
        pdf.page({144, 180}, quarters + " BT /F1 6 Tf 8 165 Td (Mosses) Tj ET");
    const QByteArray second = pdf.page({144, 180}, "0 -1.25 0.8 0 0 180 cm " + quarters);
    pdf.page({144, 180},
             "q -1 0 0 -1 144 180 cm " + quarters + " Q BT /F1 8 Tf 10 160 Td (Pteridium) Tj ET");
    const QByteArray ferns = pdf.object("<< /Title (Ferns) /Dest [" + second + " /Fit] >>");
    const QByteArray mosses =
        pdf.object("<< /Title (Mosses) /Dest [" + first + " /Fit] /Next " + ferns + " >>");
    return pdf.save(path,
                    "/Outlines " + pdf.object("<< /First " + mosses + " /Last " + ferns + " >>"));
}

QJsonObject visit(const QString &link, const QJsonObject &wishes)
{
    const Run run =
        runProgram("node", {QString(RECTO_TESTS_DIR) + "/browser/visit.mjs",
                            QStandardPaths::findExecutable("chromium"), link, compactJson(wishes)});
    if (run.status != 0)
        throw Error(run.err);
    return run.json();
}

QImage pageIn(const QJsonValue &view)
{
    const QImage whole =
        QImage::fromData(QByteArray::fromBase64(view["png"].toString().toLatin1()));
    QRect coloured;
    for (int y = 0; y < whole.height(); ++y) {
        for (int x = 0; x < whole.width(); ++x) {
            if (const QColor colour = whole.pixelColor(x, y);
                colour.saturation() > 150 && colour.value() > 150)
                coloured |= QRect(x, y, 1, 1);
        }
    }
    return whole.copy(coloured);
}

QString faultsInReading(const QString &link, const QStringList &allowedUrls)
{
    const QJsonObject seen = visit(link, {{"chapter", "Ferns"}, {"word", "pterídium"}});
    QStringList faults = jsonStrings(seen["faults"]);
    for (const auto &[view, corners] :
         {std::pair("first", "RGBY"), {"chapter", "YRGB"}, {"hit", "BYRG"}}) {
        if (const QString shown = cornersOf(pageIn(seen[view])); shown != corners)
            faults.append(QString("%1 shows %2").arg(view, shown));
    }
    const QImage marked = pageIn(seen["hit"]);
    const QImage plain = pageIn(seen["cleared"]);
    const QRect highlight = plain.size() == marked.size() ? areaOfChange(plain, marked) : QRect();
    const QRect word(marked.width() * 8 / 144, marked.height() * 10 / 180,
                     marked.width() * 42 / 144, marked.height() * 15 / 180);
    if (jsonStrings(seen["hits"]) != QStringList("Pteridium") || !word.contains(highlight) ||
        highlight.width() < word.width() / 2)
        faults.append("the word is not highlighted");
    QStringList hosts = jsonStrings(seen["hosts"]);
    for (const QString &url : allowedUrls)
        hosts.removeAll(QUrl(url).authority());
    return (faults + hosts).join("; ");
}

QStringList missingFrom(const QString &folder, const QString &baseUrl, const QString &item)
{
    const QString own = "/items/" + item + '/';
    QStringList places;
    QString json = readFile(folder + own + "manifest.json");
    const QString page = readFile(folder + own + "index.html");
    for (const auto &match : QRegularExpression(R"re(="([./\w-]+\.(js|css))")re").globalMatch(page))
        places.append(own + match.captured(1));
    for (const QString &book : places.filter("/book-"))
        json += QFile::exists(folder + book) ? readFile(folder + book) : QByteArray();
    for (const auto &match :
         QRegularExpression(QRegularExpression::escape(baseUrl) + R"((/text/[^"]+|/images/\w+))")
             .globalMatch(json)) {
        const QString place = match.captured(1);
        places.append(place.startsWith("/text/") ? place : place + "/info.json");
        if (place.startsWith("/text/") || !QFile::exists(folder + places.last()))
            continue;
        const QJsonObject info = jsonObject(readFile(folder + places.last()));
        for (const QString &tile :
             site::tilePathsOf({info["width"].toInt(), info["height"].toInt()}))
            places.append(place + '/' + tile);
    }
    places.removeIf(
        [&folder](const QString &place) { return QFileInfo(folder + place).size() > 0; });
    places.removeDuplicates();
    return places;
}

} // namespace recto::test
