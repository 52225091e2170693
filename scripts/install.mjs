import { installPackagesIfMissing } from './prepare.mjs';

installPackagesIfMissing();
