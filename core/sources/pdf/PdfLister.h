#pragma once

#include <QJsonObject>

#include <chrono>
#include <memory>
#include <stop_token>

namespace recto {

class ChildProcess;

/// Past these the child is ended, and its file fails.
struct ListingLimits {
    std::chrono::milliseconds timePerFile = std::chrono::seconds(30);
    std::chrono::milliseconds timePerMegabyte{200};
    qint64 memoryBytes = qint64(3) << 30;
};

/// A child process that opens PDFs, since Poppler and qpdf can crash or hang on one. It starts at
/// the first question. While a lister lives, it answers all the questions of its thread, so that
/// many files share one start.
class PdfLister
{
public:
    explicit PdfLister(const std::stop_token &stop = {}, const ListingLimits &limits = {});
    ~PdfLister();
    Q_DISABLE_COPY_MOVE(PdfLister)

    /// Has answerPdfQuestions() answer, through the thread's first lister or else a new one. Throws
    /// Error, and PasswordError.
    static QJsonObject ask(const QString &path, const QString &password, QJsonObject question);

private:
    QJsonObject answerTo(const QString &path, const QJsonObject &question);
    QString whatWentWrong(std::chrono::milliseconds used, std::chrono::milliseconds allowed) const;

    std::stop_token m_stop;
    ListingLimits m_limits;
    std::unique_ptr<ChildProcess> m_process;
};

} // namespace recto
