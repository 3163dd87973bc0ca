"""The dashboard. Its routes serve its own pages alone, and may change with any release."""

from fastapi import APIRouter

from etrier.gateway.dashboard import files, views

router = APIRouter(include_in_schema=False)
router.include_router(files.router)
router.include_router(views.router, prefix="/dashboard/projects/{project:path}")
