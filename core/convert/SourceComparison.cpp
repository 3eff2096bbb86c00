#include "core/convert/SourceComparison.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"
#include "core/workspace/Workspace.h"

#include <QDir>
#include <QEventLoop>
#include <QThread>

namespace recto {
namespace {

/// What can be told of a file without converting it.
struct FileVerdict {
    enum class Kind { Same, SameStamp, SameSize, Missing, Different };

    Kind kind = Kind::Same;
    QString difference;
};

FileVerdict verdictOn(const Item &item, const Page &page, const QFileInfo &file)
{
    using enum FileVerdict::Kind;
    const QString name = file.fileName();
    if (!file.isFile())
        return {Missing, Tr::tr("%1 is missing.").arg(name)};
    const auto verdictIf = [&name](bool isSame) {
        return isSame ? FileVerdict()
                      : FileVerdict{Different, Tr::tr("%1 has other content.").arg(name)};
    };
    const QString earlier = item.pathOf(page);
    if (earlier == file.filePath() && hasStamp(file, page.stamp))
        return {};
    const std::optional<qint64> size = sizeInStamp(page.stamp);
    if (!size)
        return verdictIf(stampOfOwnFile(sha256OfFile(file.filePath())) == page.stamp);
    if (*size != file.size())
        return {Different, Tr::tr("%1 has %2 bytes, not %3.")
                               .arg(name, QString::number(file.size()), QString::number(*size))};
    if (hasStamp(QFileInfo(earlier), page.stamp))
        return verdictIf(sha256OfFile(earlier) == sha256OfFile(file.filePath()));
    if (stampOf(file) == page.stamp)
        return {SameStamp};
    if (const Master *master = item.masterOf(page); master && master->isOriginal)
        return verdictIf(sha256OfFile(file.filePath()) == master->sha256);
    return {SameSize};
}

/// Without their boxes, which another version may have rounded otherwise.
QStringList wordsOf(const PageText &text)
{
    QStringList words;
    for (const TextLine &line : text) {
        for (const Word &word : line)
            words.append(word.text);
    }
    return words;
}

/// The text stage, if the page has a text to compare with.
StageRecipes comparableStagesOf(const Item &item, const Page &page)
{
    const StageResult *text = item.resultOf(page, textStage);
    return text ? StageRecipes{{textStage.name, text->recipe}} : StageRecipes();
}

/// Spread evenly, from the first page to the last.
bool isInSample(qsizetype index, qsizetype count)
{
    constexpr qsizetype sampleSize = 8;
    return index % ((count + sampleSize - 1) / sampleSize) == 0 || index == count - 1;
}

} // namespace

SourceComparison::SourceComparison(const Workspace &workspace, const std::stop_token &stop,
                                   const std::function<void()> &onPage)
    : m_workspace(workspace)
    , m_stop(stop)
    , m_onPage(onPage)
    , m_scratch(workspace.folder())
{
    for (int number = 0; number < QThread::idealThreadCount(); ++number)
        m_workers.push_back(std::make_unique<WorkerProcess>(
            m_scratch.path() + '/' + QString::number(number), WorkerLimits()));
}

SourceMatch SourceComparison::compare(const Item &item, const Item &moved, const Options &options)
{
    using enum FileVerdict::Kind;
    SourceMatch match;
    QHash<QString, FileVerdict> verdicts;
    const auto judge = [&](const QString &path, const FileVerdict &verdict) {
        verdicts.insert(path, verdict);
        if (match.difference.isEmpty())
            match.difference = verdict.difference;
    };
    const auto goesOn = [&] {
        return !m_stop.stop_requested() && (options.findsAll || match.difference.isEmpty());
    };

    QList<Trial> trials;
    for (qsizetype index = 0; index < item.pages.size() && goesOn(); ++index) {
        const Page &page = item.pages[index];
        const PageRequest request = PageRequest::of(moved, moved.pages[index], options.password);
        if (!verdicts.contains(request.path))
            judge(request.path, verdictOn(item, page, QFileInfo(request.path)));
        const FileVerdict::Kind kind = verdicts[request.path].kind;
        const bool isSampled = options.isWary && isInSample(index, item.pages.size());
        const Master *master = item.masterOf(page);
        if (master && (kind == SameSize || (kind == SameStamp && isSampled)))
            trials.append({page, request, master->sha256, comparableStagesOf(item, page)});
        match.uncompared += int(kind == SameSize && !master);
    }

    QString locked;
    convert(
        trials,
        [&](const Trial &trial) {
            return goesOn() && locked.isEmpty() && verdicts[trial.request.path].kind != Different;
        },
        [&](const Trial &trial, const JobResult &result) {
            if (result.needsPassword)
                locked = trial.request.path;
            else if (const QString found = differenceIn(trial, result); !found.isEmpty())
                judge(trial.request.path, {Different, found});
        });
    if (!locked.isEmpty())
        throw PasswordError(locked, !options.password.isEmpty());

    for (const Page &page : moved.pages) {
        if (verdicts.value(moved.pathOf(page)).kind == Different)
            match.differing.insert(page.key);
    }
    return match;
}

QString SourceComparison::differenceIn(const Trial &trial, const JobResult &result) const
{
    if (!result.master)
        return result.error;
    if (result.master->sha256 == trial.sha256 &&
        (trial.stages.isEmpty() ||
         wordsOf(result.text) == wordsOf(m_workspace.textOf(trial.page.key, textStage))))
        return {};
    return Tr::tr("Page %1 differs.").arg(trial.page.position);
}

void SourceComparison::convert(QList<Trial> trials,
                               const std::function<bool(const Trial &)> &isWanted,
                               const std::function<void(const Trial &, const JobResult &)> &take)
{
    // Results are taken outside the event loop, through which nothing may be thrown.
    QEventLoop loop;
    QHash<WorkerProcess *, Trial> running;
    QList<std::pair<Trial, JobResult>> results;
    for (const auto &worker : m_workers) {
        QObject::connect(worker.get(), &WorkerProcess::finished, &loop,
                         [&, sender = worker.get()](const JobResult &result) {
                             results.append({running.take(sender), result});
                             loop.quit();
                         });
    }
    const std::stop_callback onStop(m_stop, [&loop] {
        QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection);
    });
    const int threads = std::max(1, int(m_workers.size()) / std::max(1, int(trials.size())));
    while (!m_stop.stop_requested()) {
        for (const auto &worker : m_workers) {
            while (!trials.isEmpty() && !isWanted(trials.first()))
                trials.removeFirst();
            if (trials.isEmpty() || worker->isBusy())
                continue;
            const Trial trial = *running.insert(worker.get(), trials.takeFirst());
            const QString stem =
                m_scratch.path() + "/page-" + QString::number(qint64(trial.page.key));
            worker->start({.request = trial.request,
                           .outputStem = stem,
                           .threads = threads,
                           .stages = trial.stages});
        }
        if (running.isEmpty())
            return;
        loop.exec();
        for (const auto &[trial, result] : std::exchange(results, {})) {
            for (const QString &file : result.master.value_or(Master()).files()) {
                if (!file.isEmpty())
                    QFile::remove(file);
            }
            take(trial, result);
            m_onPage();
        }
    }
}

} // namespace recto
