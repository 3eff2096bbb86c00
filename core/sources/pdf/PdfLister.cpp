#include "core/sources/pdf/PdfLister.h"

#include "core/base/ChildEnvironment.h"
#include "core/base/Json.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>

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
    end();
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
    launch();
    m_process->write(compactJson(question) + '\n');
    const auto allowed =
        m_limits.timePerFile + m_limits.timePerMegabyte * (QFileInfo(path).size() >> 20);
    // Counted in ticks, so that a laptop's sleep is not taken for a hang.
    constexpr std::chrono::milliseconds tick(50);
    std::chrono::milliseconds used{};
    while (!m_process->canReadLine()) {
        const QString shown = QDir::toNativeSeparators(path);
        if (m_stop.stop_requested()) {
            end();
            throw Error(Tr::tr("Reading %1 was cancelled.").arg(shown));
        }
        if (const QString problem = whatWentWrong(used, allowed); !problem.isEmpty()) {
            end();
            throw Error(Tr::tr("Cannot list the pages of %1: the PDF reader %2. Try again; if it "
                               "fails again, export the file anew.")
                            .arg(shown, problem));
        }
        if (!m_process->waitForReadyRead(int(tick.count())))
            used += tick;
    }
    return jsonObject(m_process->readLine());
}

void PdfLister::launch()
{
    if (m_process && m_process->state() != QProcess::NotRunning)
        return;
    m_process = std::make_unique<QProcess>();
    m_process->setProcessEnvironment(environmentWithoutSecrets());
    m_process->setStandardErrorFile(QProcess::nullDevice());
    m_process->start(QCoreApplication::applicationDirPath() + "/recto", {"pdf-lister"});
    m_process->waitForStarted();
}

QString PdfLister::whatWentWrong(std::chrono::milliseconds used,
                                 std::chrono::milliseconds allowed) const
{
    if (m_process->error() == QProcess::FailedToStart)
        return Tr::tr("could not be started (%1)").arg(m_process->errorString());
    if (m_process->state() == QProcess::NotRunning)
        return Tr::tr("crashed");
    if (platform::privateMemory(m_process->processId()) > m_limits.memoryBytes)
        return Tr::tr("needed more than %1 MB of memory").arg(m_limits.memoryBytes >> 20);
    if (used >= allowed)
        return Tr::tr("did not finish in %1 s").arg(used / std::chrono::seconds(1));
    return {};
}

void PdfLister::end()
{
    if (const std::unique_ptr<QProcess> process = std::move(m_process)) {
        process->kill();
        process->waitForFinished();
    }
}

} // namespace recto
