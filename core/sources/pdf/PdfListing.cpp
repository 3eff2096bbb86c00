#include "core/sources/pdf/PdfListing.h"

#include "core/base/Failure.h"
#include "core/base/Json.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"
#include "core/sources/pdf/Attachments.h"
#include "core/sources/pdf/PdfDocument.h"
#include "core/sources/pdf/PdfFingerprints.h"
#include "core/sources/pdf/PdfLister.h"

#include <QFileInfo>

#include <poppler-qt6.h>

#include <iostream>

namespace recto {
namespace {

QJsonObject listingOfPdf(const QString &path, const QString &password)
{
    Item item{.source = path};
    const PdfDocument document(path, password);
    document.describe(item);
    QJsonArray labels;
    for (const Page &page : std::as_const(item.pages))
        labels.append(page.label);
    QJsonArray outline;
    for (const Bookmark &entry : std::as_const(item.outline))
        outline.append(QJsonArray{entry.title, entry.position, entry.depth});
    QJsonArray attachments;
    for (const Poppler::EmbeddedFile *file : document.attachments())
        attachments.append(file->name().simplified());
    return {{"labels", labels},
            {"title", item.description.label},
            {"author", item.description.metadata.value(0).value},
            {"outline", outline},
            {"attachments", attachments},
            {"isPortfolio", !attachments.isEmpty() && isPortfolio(path, password)}};
}

QJsonObject answerAboutPdf(const QJsonObject &question)
{
    const QString path = question["path"].toString();
    const QString password = question["password"].toString();
    try {
        if (question["for"] == "fingerprints")
            return {{"fingerprints", QJsonArray::fromStringList(fingerprintsOf(path, password))}};
        if (question["for"] == "pages")
            return listingOfPdf(path, password);
        saveAttachments(path, password, question["folder"].toString());
        return {};
    } catch (const PasswordError &) {
        return {{"needsPassword", true}};
    } catch (const std::exception &error) {
        return {{"error", messageOf(error)}};
    }
}

} // namespace

Item PdfListing::itemAlone() const
{
    Item alone = item;
    if (isPortfolio)
        alone.warnings.append(Tr::tr("This is only the cover of a portfolio. Add %1 by itself for "
                                     "the files within it: %2")
                                  .arg(QFileInfo(item.source).fileName(), attachments.join(", ")));
    else if (!attachments.isEmpty())
        alone.warnings.append(Tr::tr("Skipped the files that are attached to %1: %2")
                                  .arg(QFileInfo(item.source).fileName(), attachments.join(", ")));
    return alone;
}

PdfListing listPdf(const QString &path, const QString &password)
{
    const QFileInfo file(path);
    const QString stamp = stampOf(file);
    const QJsonObject listing = PdfLister::ask(path, password, {{"for", "pages"}});
    Item item{.name = nameOfSource(file), .kind = SourceKind::Pdf, .source = path};
    for (const QString &label : jsonStrings(listing["labels"]))
        item.appendPage({.frame = int(item.pages.size()), .label = label, .stamp = stamp});
    item.description.label = listing["title"].toString();
    if (const QString author = listing["author"].toString(); !author.isEmpty())
        item.description.metadata.append({Tr::tr("Author"), author});
    for (const QJsonValue entry : listing["outline"].toArray())
        item.outline.append({entry[0].toString(), entry[1].toInt(), entry[2].toInt()});
    return {item, jsonStrings(listing["attachments"]), listing["isPortfolio"].toBool()};
}

Item planPdf(const QString &path, const QString &password)
{
    return listPdf(path, password).itemAlone();
}

void unpackPdf(const QString &path, const QString &password, const QString &folder)
{
    PdfLister::ask(path, password, {{"for", "attachments"}, {"folder", folder}});
}

QStringList listFingerprints(const QString &path, const QString &password)
{
    return jsonStrings(
        PdfLister::ask(path, password, {{"for", "fingerprints"}}).value("fingerprints"));
}

void answerPdfQuestions()
{
    platform::endWithParent();
    QFile answers;
    answers.open(platform::claimStandardOutput(), QIODevice::WriteOnly);
    for (std::string line; std::getline(std::cin, line);) {
        answers.write(compactJson(answerAboutPdf(jsonObject(QByteArray::fromStdString(line)))) +
                      '\n');
        answers.flush();
    }
}

} // namespace recto
