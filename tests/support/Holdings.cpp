#include "tests/support/Holdings.h"

#include "core/base/Json.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"

namespace recto::test {

QString saveZip(const QString &path, const QMap<QString, QByteArray> &entries)
{
    QJsonObject encodedEntries;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry)
        encodedEntries[entry.key()] = QString(entry->toBase64());
    const QString script = "import base64, json, sys, zipfile\n"
                           "with zipfile.ZipFile(sys.argv[1], 'w', zipfile.ZIP_DEFLATED) as z:\n"
                           "    for name, data in json.load(sys.stdin.buffer).items():\n"
                           "        z.writestr(name, base64.b64decode(data))";
    if (const Run run =
            runProgram("/usr/bin/python3", {"-c", script, path}, compactJson(encodedEntries));
        run.status != 0)
        throw Error(run.err);
    return path;
}

QByteArray pngOfWidth(int width)
{
    return encoded(quarters({width, 20}), ".png");
}

QByteArray modsTitled(const QByteArray &title, const QByteArray &more)
{
    return "<?xml version='1.0'?><!-- <x> --><m:mods xmlns:m='http://www.loc.gov/mods/v3' "
           "xmlns='http://www.loc.gov/mods/v3'>"
           "<titleInfo><title>" +
           title + "</title></titleInfo>" + more + "</m:mods>";
}

QString saveRecording(const QString &path, bool hasVideo)
{
    const QString signal = hasVideo ? "color=red:size=64x48:duration=1" : "sine=duration=1";
    if (const Run run = runProgram("ffmpeg", {"-f", "lavfi", "-i", signal, path}); run.status != 0)
        throw Error(run.err);
    return path;
}

ScriptedSite::ScriptedSite(const Script &script)
    : m_script(script)
    , m_server(0, *this)
{
}

} // namespace recto::test
