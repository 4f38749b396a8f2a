"""The yardstick: a bare python-telegram-bot echo bot, with the library's defaults."""

import os

from telegram.ext import Application, MessageHandler, filters


async def echo(update, context):
    await update.message.reply_text(update.message.text)


if __name__ == "__main__":
    builder = (
        Application.builder().token(os.environ["TORQUEBOT_TOKEN"]).base_url(f"{os.environ['TORQUEBOT_API_URL']}/bot")
    )
    application = builder.build()
    application.add_handler(MessageHandler(filters.TEXT, echo))
    application.run_polling()
