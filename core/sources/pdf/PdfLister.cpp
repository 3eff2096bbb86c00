#include "core/sources/pdf/PdfLister.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/process/ChildProcess.h"
#include "core/sources/SourceFile.h"

#include <QDir>

namespace recto {
namespace {

thread_local PdfLister *listerOfThread = nullptr;

} // namespace

PdfLister::PdfLister(const std::stop_token &stop, const ListingLimits &limits)
    : m_stop(stop)
    , m_limits(limits)
{
    if (!listerOfThread)
        listerOfThread = this;
}

PdfLister::~PdfLister()
{
    if (listerOfThread == this)
        listerOfThread = nullptr;
}

QJsonObject PdfLister::ask(const QString &path, const QString &password, QJsonObject question)
{
    PdfLister spare;
    question["path"] = path;
    question["password"] = password;
    QJsonObject answer = (listerOfThread ? *listerOfThread : spare).answerTo(path, question);
    if (answer.value("needsPassword").toBool())
        throw PasswordError(path, !password.isEmpty());
    if (answer.contains("error"))
        throw Error(answer.value("error").toString());
    return answer;
}

QJsonObject PdfLister::answerTo(const QString &path, const QJsonObject &question)
{
    if (!m_process || !m_process->isRunning())
        m_process = std::make_unique<ChildProcess>("pdf-lister");
    m_process->writeLine(compactJson(question));
    const auto allowed =
        m_limits.timePerFile + m_limits.timePerMegabyte * (QFileInfo(path).size() >> 20);
    // Counted in ticks, so that a laptop's sleep is not taken for a hang.
    constexpr std::chrono::milliseconds tick(50);
    std::chrono::milliseconds used{};
    while (!m_process->channel().canReadLine()) {
        const QString shown = QDir::toNativeSeparators(path);
        if (m_stop.stop_requested()) {
            m_process.reset();
            throw Error(Tr::tr("Reading %1 was cancelled.").arg(shown));
        }
        if (const QString problem = whatWentWrong(used, allowed); !problem.isEmpty()) {
            m_process.reset();
            throw Error(Tr::tr("Cannot list the pages of %1: the PDF reader %2. Try again; if it "
                               "fails again, export the file anew.")
                            .arg(shown, problem));
        }
        if (!m_process->channel().waitForReadyRead(int(tick.count())))
            used += tick;
    }
    return jsonObject(m_process->channel().readLine());
}

QString PdfLister::whatWentWrong(std::chrono::milliseconds used,
                                 std::chrono::milliseconds allowed) const
{
    if (const QString reason = m_process->whyNotStarted(); !reason.isEmpty())
        return Tr::tr("could not be started (%1)").arg(reason);
    if (!m_process->isRunning())
        return Tr::tr("crashed");
    if (m_process->memoryBytes() > m_limits.memoryBytes)
        return Tr::tr("needed more than %1 MB of memory").arg(m_limits.memoryBytes >> 20);
    if (used >= allowed)
        return Tr::tr("did not finish in %1 s").arg(used / std::chrono::seconds(1));
    return {};
}

} // namespace recto
