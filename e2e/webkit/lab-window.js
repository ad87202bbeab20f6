import { expect } from '@playwright/test';
import { By, until } from 'selenium-webdriver';

const FIND_TIMEOUT = 10_000;

/** Runs in the page. It keeps each error, since WebKit's driver gives no log of the console. */
function recordErrors() {
  const errors = (window.errors = []);
  console.error = (...parts) => errors.push(parts.join(' '));
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
}

/** The lab in a WebKit window. */
export class LabWindow {
  #driver;

  constructor(driver) {
    this.#driver = driver;
  }

  /** Starts an app in the lab. `setup` runs in the page. */
  async mount(template, setup, options = {}) {
    await this.#driver.get(`${process.env.E2E_URL}/lab`);
    await expect.poll(() => this.evaluate(() => !!window.mount)).toBe(true);
    await this.evaluate(recordErrors);
    const app = { template, setup: setup?.toString(), ...options };
    await this.evaluate((all) => window.mount(all), app);
  }

  evaluate(script, ...args) {
    return this.#driver.executeScript(script, ...args);
  }

  /** Presses keys wherever the focus is, so that a test fails if the field has lost it. */
  press(...keys) {
    return this.#driver
      .actions()
      .sendKeys(...keys)
      .perform();
  }

  /** Clicks with the mouse, on whatever lies on top at the middle of the element. */
  async click(selector) {
    const origin = await this.#find(selector);
    await this.#driver.actions().move({ origin, duration: 0 }).click().perform();
  }

  async turnWheel(selector, pixels) {
    const origin = await this.#find(selector);
    await this.#driver.actions().scroll(0, 0, 0, pixels, origin).perform();
    // WebKit would otherwise scroll by the difference between this turn and the next.
    await this.#driver.actions().clear();
  }

  texts(selector) {
    return this.evaluate(
      (all) => Array.from(document.querySelectorAll(all), (each) => each.textContent.trim()),
      selector,
    );
  }

  async rect(selector) {
    const element = await this.#find(selector);
    return this.evaluate((each) => each.getBoundingClientRect().toJSON(), element);
  }

  async style(selector, property) {
    const element = await this.#find(selector);
    return this.evaluate((each, name) => getComputedStyle(each)[name], element, property);
  }

  /** The field's text, whether it has the focus, and the form's value. */
  state() {
    return this.evaluate(() => ({
      text: document.querySelector('#q').value,
      isFocused: document.activeElement.id === 'q',
      value: window.app.control.value,
    }));
  }

  errors() {
    return this.evaluate(() => window.errors ?? []);
  }

  #find(selector) {
    return this.#driver.wait(until.elementLocated(By.css(selector)), FIND_TIMEOUT);
  }
}
