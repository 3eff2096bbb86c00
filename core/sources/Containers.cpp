#include "core/sources/Containers.h"

#include "core/base/Zip.h"
#include "core/sources/Folders.h"
#include "core/sources/NamedFiles.h"
#include "core/sources/SourceFile.h"

namespace recto {
namespace {

template <typename Result>
Result withTrueMessages(const std::function<Result()> &work, const Disguise::Renaming &messageOf)
{
    try {
        return work();
    } catch (const PasswordError &) {
        throw;
    } catch (const ConsentError &) {
        throw;
    } catch (const Error &error) {
        throw Error(messageOf(error.message()));
    }
}

} // namespace

ReadingContext Disguise::appliedTo(ReadingContext context) const
{
    if (context.earlierStaging)
        context.earlierStaging = [earlier = context.earlierStaging, rename = originOf](
                                     const QString &origin) { return earlier(rename(origin)); };
    if (context.earlierFiles)
        context.earlierFiles = [earlier = context.earlierFiles, rename = originOf](
                                   const QString &origin) { return earlier(rename(origin)); };
    return context;
}

Discovery Disguise::removedFrom(Discovery discovery) const
{
    for (Candidate &candidate : discovery.candidates) {
        candidate.origin = originOf(candidate.origin);
        candidate.plan = [plan = candidate.plan, self = *this] {
            Item item = withTrueMessages(plan, self.messageOf);
            for (QString &warning : item.warnings)
                warning = self.messageOf(warning);
            if (self.finish)
                self.finish(item);
            return item;
        };
        if (candidate.open)
            candidate.open = [open = candidate.open, self = *this] {
                return self.removedFrom(withTrueMessages(open, self.messageOf));
            };
    }
    for (QString &remark : discovery.remarks)
        remark = messageOf(remark);
    return discovery;
}

Discovery discoverUnpacked(const QString &folder, const QString &container, ReadingContext context)
{
    const Disguise disguise{[=](QString origin) { return origin.replace(folder, container + '#'); },
                            [=](QString message) { return message.replace(folder, container); }};
    ++context.nesting;
    return disguise.removedFrom(walkFolders(folder, disguise.appliedTo(context)));
}

Discovery discoverInZip(const QString &path, const ReadingContext &context)
{
    const QString folder = context.staging + '/' + nameOfSource(QFileInfo(path));
    const QString notice = extractZip(path, folder, {}, context.table.encoding);
    Discovery discovery = discoverUnpacked(folder, path, context);
    if (!notice.isEmpty())
        discovery.remarks.prepend(notice);
    return discovery;
}

} // namespace recto
