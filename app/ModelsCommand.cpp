#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/ocr/OcrModels.h"

namespace recto::app {

ExitStatus runModels(const QStringList &arguments)
{
    CommandLine line("models", "", Tr::tr("Lists the models that --ocr can name."));
    line.addOption("add", "FILE",
                   Tr::tr("Add a Tesseract model of your own, a .traineddata file."));
    line.parse(arguments);

    QJsonArray models;
    for (const OcrModel &model :
         line.has("add") ? QList{addOcrModel(line.value("add"))} : installedOcrModels()) {
        models.append(QJsonObject{{"name", model.name},
                                  {"title", model.title},
                                  {"file", model.file},
                                  {"own", model.isOwn}});
        if (!line.wantsJson())
            printResult(model.name + '\t' + model.title);
    }
    if (line.wantsJson())
        printJson({{"models", models}});
    return ExitStatus::Done;
}

} // namespace recto::app
