#include "ui/prepare/SourcePictures.h"

#include "core/base/Json.h"

#include <QFile>
#include <QThread>

namespace recto::ui {
namespace {

PageRequest unedited(PageRequest page)
{
    page.transform = {};
    page.encoding.format = MasterFormat::Htj2kLossless;
    page.keepsOriginal = false;
    page.damage.clear();
    return page;
}

} // namespace

SourcePictures::SourcePictures(const QString &scratchFolder)
    : m_folder(scratchFolder)
    , m_worker(scratchFolder + "/preparing", {})
{
    connect(&m_worker, &WorkerProcess::finished, this, [this](const JobResult &result) {
        constexpr qsizetype mostKept = 8;
        m_results.append({m_underWay, result});
        if (m_results.size() > mostKept)
            QFile::remove(m_results.takeFirst().second.master.value_or(Master()).file);
        startNext();
        Q_EMIT changed();
    });
}

QString SourcePictures::nameOf(const PageRequest &page)
{
    return compactJson(unedited(page).toJson());
}

void SourcePictures::want(const QList<PageRequest> &pages)
{
    m_wanted = pages;
    if (m_worker.isBusy() && !pages.isEmpty() && !resultFor(pages.first()) &&
        nameOf(pages.first()) != m_underWay)
        m_worker.stop();
    if (!m_worker.isBusy())
        startNext();
}

std::optional<JobResult> SourcePictures::resultFor(const PageRequest &page) const
{
    const auto found =
        std::find_if(m_results.begin(), m_results.end(),
                     [name = nameOf(page)](const auto &result) { return result.first == name; });
    return found == m_results.end() ? std::nullopt : std::optional(found->second);
}

void SourcePictures::startNext()
{
    m_wanted.removeIf([this](const PageRequest &page) { return resultFor(page).has_value(); });
    if (m_wanted.isEmpty())
        return;
    m_underWay = nameOf(m_wanted.first());
    m_worker.start({.request = unedited(m_wanted.takeFirst()),
                    .outputStem = m_folder + "/prepared-" + QString::number(++m_count),
                    .threads = QThread::idealThreadCount()});
}

} // namespace recto::ui
